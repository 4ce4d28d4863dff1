m4_include(<~theme.m4~>)m4_dnl
<script setup>
const key = 'private-WORD';
</script>

<template><b id="secret">{{ key.split('-')[1] }}</b></template>
