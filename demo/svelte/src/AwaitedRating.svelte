<script lang="ts">
  import { usePopup } from 'awaitable-popup/svelte';
  import RatingForm from './RatingForm.svelte';

  let outcome = $state('');
  let destroyed = $state(0);

  const rate = usePopup(RatingForm, { closeButton: true });

  async function askForRating() {
    const props = $state({
      question: 'How was it',
      onrephrase: () => (props.question = 'Any good'),
      ongone: () => destroyed++,
    });
    outcome = JSON.stringify(await rate(props));
  }
</script>

<section id="awaited">
  <button onclick={askForRating}>Rate</button>
  <output>{outcome}</output>
  Destroyed: <span id="destroyed">{destroyed}</span>
</section>
