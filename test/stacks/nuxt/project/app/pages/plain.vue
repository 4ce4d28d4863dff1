<script setup lang="ts">
// m4_if(PLAN == 'paid')
import { facts } from '#shared/facts.ts';
const layout = 'main';
// m4_else
import { facts } from './dropped.ts';
const layout = 'dropped-meta';
// m4_endif

definePageMeta({ layout });

const { data } = await useFetch('/api/facts');
const client = ref('');
onMounted(() => (client.value = facts));
</script>

<template>
  <div>
    <!-- m4_if(PLAN == 'paid') -->
    <p id="route">kept</p>
    <!-- m4_else -->
    <p id="route">dropped-route</p>
    <!-- m4_endif -->
    <p id="server">{{ data }}</p>
    <p id="client">{{ client }}</p>
    <p id="auto">{{ usePlan() }} {{ $plan }}</p>
  </div>
</template>

<style scoped>
#route {
  margin-top: 1px;
  /* m4_if(WIDE) */
  margin-top: 9px;
  /* m4_endif */
}
</style>
