<script setup lang="ts">
import { confirmAsync } from 'awaitable-popup';
import { ref } from 'vue';

const isDeleted = ref<boolean>();

async function remove() {
  isDeleted.value = await confirmAsync('Delete the file?');
}
</script>

<template>
  <section id="ready-made">
    <button @click="remove">Delete</button>
    <output>{{ isDeleted }}</output>
  </section>
</template>
