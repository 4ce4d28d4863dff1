import svelte from '@astrojs/svelte';
import m4 from 'unplugin-m4/astro';

export default { integrations: [m4(), svelte()], devToolbar: { enabled: false } };
