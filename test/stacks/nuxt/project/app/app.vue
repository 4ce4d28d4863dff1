<script setup>
// m4_if(PLAN == 'paid')
useHead({ title: 'kept' });
// m4_else
useHead({ title: 'dropped-title' });
// m4_endif
</script>

<template>
  <NuxtLayout><NuxtPage /></NuxtLayout>
</template>
