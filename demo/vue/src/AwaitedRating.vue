<script setup lang="ts">
import { usePopup } from 'awaitable-popup/vue';
import { ref } from 'vue';
import RatingForm from './RatingForm.vue';

const question = ref('How was it');
const outcome = ref('');
const destroyed = ref(0);

const rate = usePopup(RatingForm, { closeButton: true });

async function askForRating() {
  const answer = await rate(() => ({
    question: question.value,
    onRephrase: () => (question.value = 'Any good'),
    onGone: () => destroyed.value++,
  }));
  outcome.value = JSON.stringify(answer);
}
</script>

<template>
  <section id="awaited">
    <button @click="askForRating">Rate</button>
    <output>{{ outcome }}</output>
    Destroyed: <span id="destroyed">{{ destroyed }}</span>
  </section>
</template>
