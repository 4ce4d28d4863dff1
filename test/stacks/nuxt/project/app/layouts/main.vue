<template>
  <main>
    <!-- m4_if(PLAN == 'free') -->
    <p>dropped-layout</p>
    <!-- m4_endif -->
    <slot />
  </main>
</template>
