<script lang="ts">
  import type { FlashOn } from 'flash-on/mini';
  import type {} from 'flash-on/mini/svelte';

  let { count }: { count: number } = $props();
  let badge: FlashOn | undefined = $state();
</script>

<flash-on bind:this={badge} trigger={count} effect="trend">{count}</flash-on>
<blink-on event="invalid" onplay-start={(event) => event.detail.trend && badge?.cancel()}></blink-on>
