<script>
  import { getContext, onDestroy } from 'svelte';
  import { noteUnmount } from './page.mjs';

  const { dismiss } = $props();
  const user = getContext('user');
  let count = $state(0);
  onDestroy(noteUnmount);
</script>

<button id="count" onclick={() => count++}>{count}</button>
<button id="done" onclick={() => dismiss(`${user}: ${count}`)}>Done</button>
