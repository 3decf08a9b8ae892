<script setup>
import { confirmAsync } from 'awaitable-popup';
import { Popup, usePopup } from 'awaitable-popup/vue';
import AboutLinks from '../components/AboutLinks.vue';
import { note } from '../note.js';

const isOpen = ref(false);
const options = reactive({ history: false, endOnNavigation: false });
const askLinks = usePopup(AboutLinks, { label: 'Links' });
onMounted(() => note('ready', true));

async function leave() {
  const answer = await confirmAsync('Leave?', { ...options });
  if (answer) navigateTo('/about');
  note('answer', answer);
}

async function showLinks() {
  const { reason } = await askLinks({}, options);
  note('reason', reason);
}

function onDismissed({ detail }) {
  if (detail.result === 'go') navigateTo('/about');
  note('reason', detail.reason);
}
</script>

<template>
  <main id="home">
    <label><input id="history" v-model="options.history" type="checkbox" /> History</label>
    <label><input id="endOnNavigation" v-model="options.endOnNavigation" type="checkbox" /> End on navigation</label>
    <button @click="leave">Leave</button>
    <button @click="showLinks">Links</button>
    <button @click="isOpen = true">Menu</button>
    <Popup
      id="menu"
      v-model:open="isOpen"
      label="Menu"
      keep-mounted
      :history="options.history"
      @dismissed="onDismissed"
    >
      <p id="count">Three choices</p>
      <button data-popup-dismiss="stay">Stay</button>
      <button data-popup-dismiss="go">Go</button>
      <NuxtLink to="/about">Plain link</NuxtLink>
    </Popup>
    <Popup label="Never opened"><p>This is not rendered on the server.</p></Popup>
  </main>
</template>
