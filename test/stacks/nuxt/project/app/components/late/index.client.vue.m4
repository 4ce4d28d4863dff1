m4_include(<~theme.m4~>)m4_dnl
<template><i id="late">WORD</i></template>

<style scoped>
i { margin-top: SIZE }
</style>
