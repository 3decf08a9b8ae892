<script>
  import { say } from './page.mjs';

  let isOpen = false;

  function onDismissed({ detail }) {
    isOpen = false;
    say(detail.result ?? detail.reason);
  }
</script>

<button id="menu-button" on:click={() => (isOpen = true)}>Open menu</button>
<app-popup id="menu" open={isOpen} anchor="menu-button" size="240 auto" on:dismissed={onDismissed}>
  <button data-popup-dismiss="picked">Pick</button>
</app-popup>
