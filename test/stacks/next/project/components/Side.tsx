'use client';

import { useEffect, useState } from 'react';
import '../styles/plan.css';

// m4_if(SERVER)
const side = 'only-server';
// m4_else
const side = 'only-browser';
// m4_endif

export function Side() {
  const [later, setLater] = useState('');
  useEffect(() => setLater(side), []);
  return (
    <>
      <s suppressHydrationWarning>{side}</s>
      <u>{later}</u>
    </>
  );
}
