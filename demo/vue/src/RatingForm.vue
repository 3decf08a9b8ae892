<script setup lang="ts">
import { inject, onUnmounted, ref } from 'vue';
import { userKey } from './user';

defineProps<{ question: string; dismiss: (stars: number) => void }>();
const emit = defineEmits<{ rephrase: []; gone: [] }>();

const user = inject(userKey);
const stars = ref(1);
onUnmounted(() => emit('gone'));
</script>

<template>
  <h2 id="question" slot="header">{{ question }}, {{ user }}?</h2>
  <p id="stars">Stars: {{ stars }}</p>
  <button @click="emit('rephrase')">Rephrase</button>
  <button slot="footer" @click="stars++">More</button>
  <button slot="footer" @click="dismiss(stars)">Send</button>
</template>
