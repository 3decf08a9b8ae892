<script setup lang="ts">
import { Popup, useViewModel } from 'awaitable-popup/vue';
import { FileViewModel } from './file-view-model';

const file = useViewModel(new FileViewModel());
</script>

<template>
  <section id="view-model">
    <button data-popup-show="rename">Rename</button>
    <output>{{ file.name }}</output>
    <Popup id="rename" label="Rename">
      <input v-model="file.name" aria-label="Name" />
      <button @click="file.reset()">Reset</button>
    </Popup>
  </section>
</template>
