<script lang="ts">
  import { showPopupAsync } from 'awaitable-popup';
  import { svelteContent } from 'awaitable-popup/svelte';
  import RatingForm from './RatingForm.svelte';

  let outcome = $state('');
  let destroyed = $state(0);

  const rating = svelteContent(RatingForm, { question: 'How was it', ongone: () => destroyed++ });

  async function rate() {
    outcome = JSON.stringify(await showPopupAsync(rating));
  }
</script>

<section id="awaited">
  <button onclick={rate}>Rate</button>
  <output>{outcome}</output>
  Destroyed: <span id="destroyed">{destroyed}</span>
</section>
