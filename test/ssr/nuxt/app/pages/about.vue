<script setup>
import { note } from '../note.js';

onMounted(() => note('ready', true));
</script>

<template>
  <main id="about"><NuxtLink to="/" no-prefetch>Home</NuxtLink></main>
</template>
