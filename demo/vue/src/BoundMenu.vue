<script setup lang="ts">
import type { PopupOutcome } from 'awaitable-popup';
import { Popup } from 'awaitable-popup/vue';
import { ref } from 'vue';
import { useRoute } from 'vue-router';

const isOpen = ref('open' in useRoute().query);
const anchor = ref('menu-button');
const size = ref('240 auto');
const outcome = ref('');
const count = ref(0);
const isKeptOpen = ref(false);
const isPresent = ref(true);

function onDismissed(event: CustomEvent<PopupOutcome>) {
  outcome.value = JSON.stringify(event.detail);
}

function move() {
  anchor.value = 'menu-state';
  size.value = '320 auto';
}
</script>

<template>
  <section id="bound">
    <button id="menu-button" @click="isOpen = true">Open menu</button>
    <span id="menu-state">{{ isOpen ? 'open' : 'closed' }}</span>
    <output>{{ outcome }}</output>
    <Popup
      v-if="isPresent"
      id="menu"
      v-model:open="isOpen"
      label="Menu"
      keep-mounted
      :anchor="anchor"
      :size="size"
      @dismissing="isKeptOpen && $event.preventDefault()"
      @dismissed="onDismissed"
    >
      <p id="count">Count: {{ count }}</p>
      <button @click="count++">Add one</button>
      <button @click="move">Move</button>
      <label><input v-model="isKeptOpen" type="checkbox" /> Keep open</label>
      <button data-popup-dismiss="picked">Pick</button>
      <button @click="isOpen = false">Close</button>
      <button @click="isPresent = isOpen = false">Remove</button>
    </Popup>
  </section>
</template>
