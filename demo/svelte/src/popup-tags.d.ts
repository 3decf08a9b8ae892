import 'awaitable-popup/svelte';
