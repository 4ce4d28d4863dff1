<script lang="ts">
  import { onMount } from 'svelte';
  // m4_if(PLAN == 'paid')
  import { facts } from '../../lib/facts.ts';
  // m4_else
  import { facts } from './dropped.ts';
  // m4_endif

  let { data } = $props();
  let client = $state('');
  onMount(() => (client = facts));
</script>

<!-- m4_if(PLAN == 'paid') -->
<p id="route">kept</p>
<!-- m4_else -->
<p id="route">dropped-route</p>
<!-- m4_endif -->
<p id="server">{data.facts}</p>
<p id="client">{client}</p>

<style>
  #route {
    margin-top: 1px;
    /* m4_if(WIDE) */
    margin-top: 9px;
    /* m4_endif */
  }
</style>
