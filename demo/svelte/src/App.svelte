<script lang="ts">
  import 'awaitable-popup';
  import { setContext } from 'svelte';
  import AwaitedRating from './AwaitedRating.svelte';
  import BoundMenu from './BoundMenu.svelte';
  import DeleteFile from './DeleteFile.svelte';
  import EditNote from './EditNote.svelte';
  import FruitList from './FruitList.svelte';
  import RenameFile from './RenameFile.svelte';

  const { url }: { url: string } = $props();
  setContext('user', 'Ada');
</script>

<main id="home">
  <BoundMenu isOpen={url.endsWith('?open')} />
  <AwaitedRating />
  <RenameFile />
  <DeleteFile />
  <FruitList />
  <section id="note"><EditNote /></section>
</main>
