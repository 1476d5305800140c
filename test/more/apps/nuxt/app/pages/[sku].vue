<script setup lang="ts">
const sku = String(useRoute().params.sku);
const price = ref(sku === 'tea' ? 5 : 1);
useHead({ link: [{ rel: 'icon', href: 'data:,' }] });
onMounted(() => Object.assign(window, { ready: true }));
</script>

<template>
  <main>
    <LivePrice :sku="sku" :price="price" />
    <flash-on each="td" watch>
      <table>
        <tbody>
          <tr>
            <td>{{ sku }}</td>
            <td>In stock</td>
          </tr>
        </tbody>
      </table>
    </flash-on>
    <button @click="price++">Raise</button>
    <NuxtLink to="/jam">Jam</NuxtLink>
  </main>
</template>
