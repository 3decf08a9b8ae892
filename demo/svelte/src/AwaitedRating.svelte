<script lang="ts">
  import { showPopupAsync } from 'awaitable-popup';
  import { svelteContent } from 'awaitable-popup/svelte';
  import RatingForm from './RatingForm.svelte';

  let outcome = $state('');
  let destroyed = $state(0);

  const ratingProps = $state({
    question: 'How was it',
    onrephrase: () => (ratingProps.question = 'Any good'),
    ongone: () => destroyed++,
  });
  const rating = svelteContent(RatingForm, ratingProps);

  async function rate() {
    outcome = JSON.stringify(await showPopupAsync(rating));
  }
</script>

<section id="awaited">
  <button onclick={rate}>Rate</button>
  <output>{outcome}</output>
  Destroyed: <span id="destroyed">{destroyed}</span>
</section>
