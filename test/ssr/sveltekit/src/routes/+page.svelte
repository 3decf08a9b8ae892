<script>
  import { goto } from '$app/navigation';
  import { confirmAsync, showPopupAsync } from 'awaitable-popup';
  import { svelteContent } from 'awaitable-popup/svelte';
  import { onMount } from 'svelte';
  import { note } from '../note.js';
  import Links from './Links.svelte';

  let isOpen = $state(false);
  const options = $state({ history: false, endOnNavigation: false });
  const links = svelteContent(Links);
  onMount(() => note('ready', true));

  async function leave() {
    const answer = await confirmAsync('Leave?', { ...options });
    if (answer) goto('/about');
    note('answer', answer);
  }

  async function showLinks() {
    const { reason } = await showPopupAsync(links, { label: 'Links', ...options });
    note('reason', reason);
  }

  function ondismissed({ detail }) {
    isOpen = false;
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
  <app-popup id="menu" label="Menu" open={isOpen} history={options.history} {ondismissed}>
    <p id="count">Three choices</p>
    <button data-popup-dismiss="stay">Stay</button>
    <button data-popup-dismiss="go">Go</button>
    <a href="/about">Plain link</a>
  </app-popup>
</main>
