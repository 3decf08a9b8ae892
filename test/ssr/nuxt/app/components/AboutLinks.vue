<template>
  <nav>
    <NuxtLink to="/about" data-popup-dismiss>Dismissing link</NuxtLink>
    <NuxtLink to="/about">Plain link</NuxtLink>
  </nav>
</template>

<script setup>
defineProps({ dismiss: Function });
</script>
