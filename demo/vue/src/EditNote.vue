<script setup lang="ts">
import { Popup } from 'awaitable-popup/vue';
import { ref } from 'vue';

const isOpen = ref(false);
const note = ref('Buy milk');
</script>

<template>
  <button @click="isOpen = true">Edit note</button>
  <Popup v-model:open="isOpen" close-button>
    <template #header><h2>Your note</h2></template>
    <input v-model="note" aria-label="Note" />
    <template #footer="{ dismiss }">
      <button @click="dismiss()">Done</button>
    </template>
  </Popup>
</template>
