<script>
  import { fail } from './page.mjs';

  fail();
</script>
