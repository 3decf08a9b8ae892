<script lang="ts">
  import { viewModelStore } from 'awaitable-popup/svelte';
  import { FileViewModel } from './file-view-model';

  const file = viewModelStore(new FileViewModel());
</script>

<section id="view-model">
  <button data-popup-show="rename">Rename</button>
  <output>{$file.name}</output>
  <app-popup id="rename" label="Rename">
    <input bind:value={$file.name} aria-label="Name" />
    <button onclick={() => $file.reset()}>Reset</button>
  </app-popup>
</section>
