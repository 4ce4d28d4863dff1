m4_include(<~theme.m4~>)m4_dnl
---
const word: string = `WORD`;
---

<b id="badge">{word}</b>

<style>
  b { margin-top: SIZE }
</style>
