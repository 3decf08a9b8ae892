<script lang="ts">
  import type { PopupOutcome } from 'awaitable-popup';

  let { isOpen }: { isOpen: boolean } = $props();
  let anchor = $state('menu-button');
  let size = $state('240 auto');
  let outcome = $state('');
  let count = $state(0);
  let isKeptOpen = $state(false);
  let isPresent = $state(true);

  function ondismissed(event: CustomEvent<PopupOutcome>) {
    isOpen = false;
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
    <app-popup
      id="menu"
      label="Menu"
      open={isOpen}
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
    </app-popup>
  {/if}
</section>
