<script>
  import { goto } from '$app/navigation';
  import { confirmAsync } from 'awaitable-popup';
  import { usePopup } from 'awaitable-popup/svelte';
  import Popup from 'awaitable-popup/svelte/Popup.svelte';
  import { onMount } from 'svelte';
  import { note } from '../note.js';
  import Links from './Links.svelte';

  let isOpen = $state(false);
  const options = $state({ history: false, endOnNavigation: false });
  const askLinks = usePopup(Links, { label: 'Links' });
  onMount(() => note('ready', true));

  async function leave() {
    const answer = await confirmAsync('Leave?', { ...options });
    if (answer) goto('/about');
    note('answer', answer);
  }

  async function showLinks() {
    const { reason } = await askLinks({}, options);
    note('reason', reason);
  }

  function ondismissed({ detail }) {
    if (detail.result === 'go') goto('/about');
    note('reason', detail.reason);
  }
</script>

<main id="home">
  <label><input id="history" type="checkbox" bind:checked={options.history} /> History</label>
  <label><input id="endOnNavigation" type="checkbox" bind:checked={options.endOnNavigation} /> End on navigation</label>
  <button onclick={leave}>Leave</button>
  <button onclick={showLinks}>Links</button>
  <button onclick={() => (isOpen = true)}>Menu</button>
  <Popup id="menu" label="Menu" bind:open={isOpen} keepMounted history={options.history} {ondismissed}>
    <p id="count">Three choices</p>
    <button data-popup-dismiss="stay">Stay</button>
    <button data-popup-dismiss="go">Go</button>
    <a href="/about">Plain link</a>
  </Popup>
  <Popup label="Never opened"><p>This is not rendered on the server.</p></Popup>
</main>
