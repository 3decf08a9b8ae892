<script lang="ts">
  const fruits = $state(['apple', 'pear', 'plum']);
</script>

<ul id="list">
  {#each fruits as fruit (fruit)}
    <li>
      <button data-popup-show={fruit}>{fruit}</button>
      <app-popup id={fruit} label={fruit}>
        <input aria-label="Note" />
        <button onclick={() => fruits.reverse()}>Reverse</button>
      </app-popup>
    </li>
  {/each}
</ul>
