<!-- Never rendered. The check fails if any of these mistakes compiles. -->
<script setup lang="ts">
import { showPopupAsync } from 'awaitable-popup';
import { Popup, usePopup, vueContent } from 'awaitable-popup/vue';
import { ref } from 'vue';
import RatingForm from './RatingForm.vue';

// @ts-expect-error The question is a string.
vueContent(RatingForm, { question: 1 });
// @ts-expect-error The question is required.
vueContent(RatingForm);

const { result } = await showPopupAsync(vueContent(RatingForm, () => ({ question: 'Well' })));
result satisfies number | undefined;
// @ts-expect-error The result is a number.
result satisfies string | undefined;

const rate = usePopup(RatingForm, { beforeDismiss: (outcome) => outcome.result satisfies number | undefined });
const rated = await rate({ question: 'Well' }, { size: 300 });
rated.result satisfies number | undefined;
// @ts-expect-error The result is a number.
rated.result satisfies string | undefined;
// @ts-expect-error The question is required.
rate();
// @ts-expect-error The question is a string.
rate({ question: 1 });
// @ts-expect-error There is no such placement.
rate({ question: 'Well' }, { placement: 'sideways' });

const isOpen = ref(false);
const text = ref('');
const popup = ref<InstanceType<typeof Popup>>();
popup.value?.element.opener satisfies HTMLElement | null | undefined;
</script>

<template>
  <app-popup placement="top" @dismissed="(event) => event.detail.reason" />
  <!-- @vue-expect-error There is no such placement. -->
  <app-popup placement="sideways" />
  <!-- @vue-expect-error An outcome has no such member. -->
  <app-popup @dismissed="(event) => event.detail.answer" />

  <Popup ref="popup" v-model:open="isOpen" class="wide" :offset="4" arrow @dismissed="(event) => event.detail.reason" />
  <!-- @vue-expect-error The state is a boolean. -->
  <Popup v-model:open="text" />
  <!-- @vue-expect-error There is no such value. -->
  <Popup when-busy="later" />
  <!-- @vue-expect-error An outcome has no such member. -->
  <Popup @dismissed="(event) => event.detail.answer" />
  <Popup v-slot="slot">
    <!-- @vue-expect-error A slot is given only dismiss. -->
    <button @click="slot.close()">Close</button>
  </Popup>
</template>
