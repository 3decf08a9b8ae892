<script lang="ts">
  import type { PopupOutcome } from 'awaitable-popup';
  import Popup from 'awaitable-popup/svelte/Popup.svelte';

  let { isOpen }: { isOpen: boolean } = $props();
  let anchor = $state('menu-button');
  let size = $state('240 auto');
  let outcome = $state('');
  let count = $state(0);
  let isKeptOpen = $state(false);
  let isPresent = $state(true);

  function ondismissed(event: CustomEvent<PopupOutcome>) {
    outcome = JSON.stringify(event.detail);
  }

  function move() {
    anchor = 'menu-state';
    size = '320 auto';
  }
</script>

<section id="bound">
  <button id="menu-button" onclick={() => (isOpen = true)}>Open menu</button>
  <span id="menu-state">{isOpen ? 'open' : 'closed'}</span>
  <output>{outcome}</output>
  {#if isPresent}
    <Popup
      id="menu"
      label="Menu"
      bind:open={isOpen}
      keepMounted
      {anchor}
      {size}
      ondismissing={(event) => isKeptOpen && event.preventDefault()}
      {ondismissed}
    >
      <p id="count">Count: {count}</p>
      <button onclick={() => count++}>Add one</button>
      <button onclick={move}>Move</button>
      <label><input type="checkbox" bind:checked={isKeptOpen} /> Keep open</label>
      <button data-popup-dismiss="picked">Pick</button>
      <button onclick={() => (isOpen = false)}>Close</button>
      <button onclick={() => (isPresent = isOpen = false)}>Remove</button>
    </Popup>
  {/if}
</section>
