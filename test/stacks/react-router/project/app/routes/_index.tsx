import { useEffect, useState } from 'react';
import { Badge } from '../lib/Badge.tsx.m4';
import styles from '../lib/card.module.css.m4';
import { word } from '../lib/config.ts.m4';
import json from '../lib/data.json.m4';
import { key } from '../lib/key.server.ts.m4';
import '../lib/global.css.m4';

export const loader = () => key.split('-')[1];

export default function Home({ loaderData }) {
  const [client, setClient] = useState('');
  useEffect(() => setClient(word), []);
  return (
    <>
      <p id="ts">{word}</p>
      <p id="json">{json.word}</p>
      <p id="server">{loaderData}</p>
      <p id="client">{client}</p>
      <p id="css" />
      <p id="module" className={styles.card} />
      <Badge />
    </>
  );
}
