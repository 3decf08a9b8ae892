<script>
  import '../popups.css';

  const { children } = $props();
</script>

{@render children()}
