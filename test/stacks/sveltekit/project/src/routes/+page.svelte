<script>
  import { onMount } from 'svelte';
  import Badge from '../lib/Badge.svelte.m4';
  import styles from '../lib/card.module.css.m4';
  import { word } from '../lib/config.ts.m4';
  import json from '../lib/data.json.m4';
  import '../lib/global.css.m4';

  let { data } = $props();
  let client = $state('');
  onMount(() => (client = word));
</script>

<p id="ts">{word}</p>
<p id="json">{json.word}</p>
<p id="server">{data.word}</p>
<p id="client">{client}</p>
<p id="css"></p>
<p id="module" class={styles.card}></p>
<Badge />
