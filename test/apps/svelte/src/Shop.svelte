<script lang="ts">
  import Price from './Price.svelte';

  let item = $state({ sku: 'tea', price: 5 });
  let fetched = $state<number>();
  let ends = $state(0);
</script>

<Price {...item} onplayed={() => ends++} />
<Price sku="late" price={fetched} onplayed={() => {}} />
<button onclick={() => (fetched = 7)}>Fetch</button>
<button onclick={() => item.price++}>Raise</button>
<button onclick={() => (item = { sku: 'jam', price: 1 })}>Next</button>
<p>Ends: {ends}</p>
