<script>
  let { children } = $props();
</script>

<!-- m4_if(PLAN == 'free') -->
<p>dropped-layout</p>
<!-- m4_endif -->
{@render children()}
