<!-- Never rendered. The check fails if any of these mistakes compiles. -->
<script setup lang="ts">
import { showPopupAsync } from 'awaitable-popup';
import { vueContent } from 'awaitable-popup/vue';
import RatingForm from './RatingForm.vue';

// @ts-expect-error The question is a string.
vueContent(RatingForm, { question: 1 });
// @ts-expect-error The question is required.
vueContent(RatingForm);

const { result } = await showPopupAsync(vueContent(RatingForm, () => ({ question: 'Well' })));
result satisfies number | undefined;
// @ts-expect-error The result is a number.
result satisfies string | undefined;
</script>

<template>
  <app-popup placement="top" @dismissed="(event) => event.detail.reason" />
  <!-- @vue-expect-error There is no such placement. -->
  <app-popup placement="sideways" />
  <!-- @vue-expect-error An outcome has no such member. -->
  <app-popup @dismissed="(event) => event.detail.answer" />
</template>
