<script setup lang="ts">
import { ref } from 'vue';
import Count from './Count.vue';
import Price from './Price.vue';

const item = ref({ sku: 'tea', price: 5 });
const fetched = ref<number>();
const ends = ref(0);
const count = ref(1);
</script>

<template>
  <Price v-bind="item" @played="ends++" />
  <Price sku="late" :price="fetched" />
  <Count :count="count" />
  <button @click="fetched = 7">Fetch</button>
  <button @click="item.price++">Raise</button>
  <button @click="item = { sku: 'jam', price: 1 }">Next</button>
  <button @click="count++">Count</button>
  <p>Ends: {{ ends }}</p>
</template>

<style>
.v-enter-active,
.v-leave-active {
  transition: opacity 0.1s;
}
.v-enter-from,
.v-leave-to {
  opacity: 0;
}
</style>
