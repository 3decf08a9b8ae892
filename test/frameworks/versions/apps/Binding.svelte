<script>
  import Popup from 'awaitable-popup/svelte/Popup.svelte';
  import { setContext } from 'svelte';
  import { expose, initialState, onEvent } from './binding-page.mjs';
  import Caller from './Caller.svelte';

  const app = $state({ ...initialState, other: undefined, isOtherOpen: false, effect: undefined });
  let element = $state();

  setContext('user', 'Ada');
  $effect(() => app.effect?.());
  expose({ setState: (changes) => Object.assign(app, changes), getElement: () => element });
</script>

{#snippet footer({ dismiss })}
  <button onclick={() => dismiss('saved')}>Save</button>
{/snippet}

<p id="state">{app.open}</p>
<button onclick={() => (app.open = true)}>Open</button>
<button data-popup-show="bound">Show</button>
{#if app.hasPopup}
  <Popup
    id="bound"
    class="mine"
    bind:open={app.open}
    bind:element
    keepMounted={app.keepMounted}
    closeButton={app.closeButton}
    size={app.size}
    whenBusy={app.whenBusy}
    onopening={onEvent}
    onopened={onEvent}
    ondismissing={onEvent}
    ondismissed={onEvent}
    onclosed={onEvent}
    {footer}
  >
    {#snippet header()}<h2>Rename</h2>{/snippet}
    <input id="name" />
  </Popup>
{/if}
{#if app.hasCaller}<Caller />{/if}
{#if app.other}<Popup id="other" label="Other" bind:open={app.isOtherOpen} {...app.other} {footer} />{/if}
