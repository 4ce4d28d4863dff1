m4_include(<~theme.m4~>)m4_dnl
<script setup lang="ts">
const word: string = `WORD`;
</script>

<template><b id="badge">{{ word }}</b></template>

<style scoped>
b { margin-top: SIZE }
</style>
