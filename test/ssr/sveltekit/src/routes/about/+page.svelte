<script>
  import { onMount } from 'svelte';
  import { note } from '../../note.js';

  onMount(() => note('ready', true));
</script>

<main id="about"><a href="/">Home</a></main>
