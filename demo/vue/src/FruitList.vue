<script setup lang="ts">
import { ref } from 'vue';

const fruits = ref(['apple', 'pear', 'plum']);
</script>

<template>
  <ul id="list">
    <li v-for="fruit in fruits" :key="fruit">
      <button :data-popup-show="fruit">{{ fruit }}</button>
      <app-popup :id="fruit" :label="fruit">
        <input aria-label="Note" />
        <button @click="fruits.reverse()">Reverse</button>
      </app-popup>
    </li>
  </ul>
</template>
