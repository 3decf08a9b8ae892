<script lang="ts">
  import { getContext, onDestroy } from 'svelte';

  interface Props {
    question: string;
    onrephrase?: () => void;
    ongone?: () => void;
    dismiss: (stars: number) => void;
  }

  const { question, onrephrase, ongone, dismiss }: Props = $props();
  const user = getContext<string>('user');
  let stars = $state(1);
  onDestroy(() => ongone?.());
</script>

<!-- Svelte allows a plain slot attribute only where it can see the custom element around it. -->
<h2 id="question" {...{ slot: 'header' }}>{question}, {user}?</h2>
<p id="stars">Stars: {stars}</p>
<button onclick={onrephrase}>Rephrase</button>
<button onclick={() => stars++}>More</button>
<button onclick={() => dismiss(stars)}>Send</button>
