<script lang="ts">
  import Popup from 'awaitable-popup/svelte/Popup.svelte';

  let isOpen = $state(false);
  let note = $state('Buy milk');
</script>

<button onclick={() => (isOpen = true)}>Edit note</button>
<Popup bind:open={isOpen} closeButton>
  {#snippet header()}<h2>Your note</h2>{/snippet}
  <input bind:value={note} aria-label="Note" />
  {#snippet footer({ dismiss })}
    <button onclick={() => dismiss()}>Done</button>
  {/snippet}
</Popup>
