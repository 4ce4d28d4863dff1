m4_include(<~theme.m4~>)m4_dnl
<template><i id="island">WORD</i></template>

<style scoped>
i {
  margin-top: SIZE;
}
</style>
