<script lang="ts">
  import Price from './Price.svelte';

  let item = $state({ sku: 'tea', price: 5 });
  let fetched = $state<number>();
  let alarm = $state(false);
  let ends = $state(0);
</script>

<Price {...item} onplayed={() => ends++} />
<Price sku="late" price={fetched} onplayed={() => {}} />
<button onclick={() => (fetched = 7)}>Fetch</button>
<button onclick={() => item.price++}>Raise</button>
<button onclick={() => (item = { sku: 'jam', price: 1 })}>Next</button>
<flash-on id="alarm" while={alarm} storage="local">Hot</flash-on>
<button onclick={() => (alarm = !alarm)}>Alarm</button>
<p>Ends: {ends}</p>
