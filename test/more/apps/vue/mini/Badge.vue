<script setup lang="ts">
import type { FlashOn, PlayEndEvent } from 'flash-on/mini';
import type {} from 'flash-on/mini/vue';
import { useTemplateRef } from 'vue';

defineProps<{ count: number }>();
const badge = useTemplateRef('badge');
const stop = (element: FlashOn | null) => element?.cancel();
const onEnd = (event: PlayEndEvent) => event.detail.completed;
</script>

<template>
  <flash-on ref="badge" :trigger="count" effect="trend" @play-end="onEnd">{{ count }}</flash-on>
  <blink-on event="invalid" :duration="300" @play-start="$event.detail.trend && stop(badge)" />
</template>
