<script lang="ts">
  import { confirmAsync } from 'awaitable-popup';

  let isDeleted = $state<boolean>();

  async function remove() {
    isDeleted = await confirmAsync('Delete the file?');
  }
</script>

<section id="ready-made">
  <button onclick={remove}>Delete</button>
  <output>{isDeleted}</output>
</section>
