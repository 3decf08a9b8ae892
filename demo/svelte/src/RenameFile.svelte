<script lang="ts">
  import { viewModelStore } from 'awaitable-popup/svelte';
  import Popup from 'awaitable-popup/svelte/Popup.svelte';
  import { FileViewModel } from './file-view-model';

  const file = viewModelStore(new FileViewModel());
</script>

<section id="view-model">
  <button data-popup-show="rename">Rename</button>
  <output>{$file.name}</output>
  <Popup id="rename" label="Rename">
    <input bind:value={$file.name} aria-label="Name" />
    <button onclick={() => $file.reset()}>Reset</button>
  </Popup>
</section>
