<script setup lang="ts">
import { provide } from 'vue';
import AwaitedRating from './AwaitedRating.vue';
import BoundMenu from './BoundMenu.vue';
import DeleteFile from './DeleteFile.vue';
import EditNote from './EditNote.vue';
import FruitList from './FruitList.vue';
import RenameFile from './RenameFile.vue';
import RouteLinks from './RouteLinks.vue';
import { userKey } from './user';

provide(userKey, 'Ada');
</script>

<template>
  <main id="home">
    <BoundMenu />
    <AwaitedRating />
    <RenameFile />
    <DeleteFile />
    <FruitList />
    <RouteLinks />
    <section id="note"><EditNote /></section>
  </main>
</template>
