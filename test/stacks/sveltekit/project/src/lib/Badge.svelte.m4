m4_include(<~theme.m4~>)m4_dnl
<script lang="ts">
  const word: string = `WORD`;
</script>

<b id="badge">{word}</b>

<style>
  b { margin-top: SIZE }
</style>
