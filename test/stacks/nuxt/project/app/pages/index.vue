<script setup>
import styles from '../lib/card.module.css.m4';
import { word } from '../lib/config.ts.m4';
import json from '../lib/data.json.m4';

const { data } = await useFetch('/api/word');
const client = ref('');
onMounted(() => (client.value = word));
</script>

<template>
  <p id="ts">{{ word }}</p>
  <p id="json">{{ json.word }}</p>
  <p id="server">{{ data }}</p>
  <p id="client">{{ client }}</p>
  <p id="css"></p>
  <p id="module" :class="styles.card"></p>
  <ThemeBadge />
  <Late />
  <Secret />
  <LazyIsland />
</template>
