m4_include(<~site.m4~>)m4_dnl
'use client';

import { use, useEffect, useState } from 'react';
import styles from './counter.module.css.m4';
import { Theme } from './theme.tsx.m4';

export default function Counter({ start, ask }: { start: number; ask: () => Promise<number> }) {
  const [count, setCount] = useState(start);
  const [answer, setAnswer] = useState('');
  useEffect(() => void ask().then((n) => setAnswer(`${n} BUILD_ID`)), []);
  return (
    <>
      <button className={styles.button} onClick={() => setCount(count + 1)}>
        LABEL: {count}
      </button>
      <output>{answer}</output>
      <em>{use(Theme)}</em>
    </>
  );
}
