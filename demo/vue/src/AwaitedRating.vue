<script setup lang="ts">
import { showPopupAsync } from 'awaitable-popup';
import { vueContent } from 'awaitable-popup/vue';
import { ref } from 'vue';
import RatingForm from './RatingForm.vue';

const question = ref('How was it');
const outcome = ref('');
const destroyed = ref(0);

const rating = vueContent(RatingForm, () => ({
  question: question.value,
  onRephrase: () => (question.value = 'Any good'),
  onGone: () => destroyed.value++,
}));

async function rate() {
  outcome.value = JSON.stringify(await showPopupAsync(rating));
}
</script>

<template>
  <section id="awaited">
    <button @click="rate">Rate</button>
    <output>{{ outcome }}</output>
    Destroyed: <span id="destroyed">{{ destroyed }}</span>
  </section>
</template>
