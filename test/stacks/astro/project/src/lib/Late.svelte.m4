m4_include(<~theme.m4~>)m4_dnl
<script lang="ts">
  import { onMount } from 'svelte';
  let word: string = $state('');
  onMount(() => (word = `WORD`));
</script>

<i id="late">{word}</i>

<style>
  i { margin-top: SIZE }
</style>
