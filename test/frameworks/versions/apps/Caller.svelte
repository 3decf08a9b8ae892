<script>
  import { usePopup } from 'awaitable-popup/svelte';
  import { expose } from './binding-page.mjs';
  import Plain from './Plain.svelte';

  expose({ ask: usePopup(Plain, { className: 'asked', size: 300 }) });
</script>
