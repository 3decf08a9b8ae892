<script setup lang="ts">
import { confirmAsync } from 'awaitable-popup';
import { useRouter } from 'vue-router';

const router = useRouter();

async function leave() {
  if (await confirmAsync('Leave?', { history: true })) await router.push('/about');
}
</script>

<template>
  <section id="routes">
    <button data-popup-show="links">Links</button>
    <button @click="leave">Leave</button>
    <app-popup id="links" label="Links" history>
      <RouterLink to="/about">About</RouterLink>
    </app-popup>
  </section>
</template>
