<script>
  import { getContext } from 'svelte';

  const { greeting, dismiss } = $props();
  const user = getContext('user');
</script>

<button onclick={() => dismiss(`${greeting}, ${user}`)}>Answer</button>
