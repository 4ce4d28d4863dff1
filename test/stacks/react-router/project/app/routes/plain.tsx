import { useEffect, useState } from 'react';
// m4_if(PLAN == 'paid')
import { facts } from '../lib/facts.ts';
// m4_else
import { facts } from './dropped.ts';
// m4_endif
import '../lib/plain.css';

// m4_if(PLAN == 'paid' && SERVER)
export const loader = () => facts;
// m4_endif

// m4_if(PLAN == 'free')
export const clientLoader = () => 'dropped-loader';
// m4_endif

// m4_if(DEBUG)
export const handle = 'debugging';
// m4_endif

export default function Plain({ loaderData }) {
  const [client, setClient] = useState('');
  useEffect(() => setClient(facts), []);
  return (
    <>
      {/* m4_if(PLAN == 'paid') */}
      <p id="route">kept</p>
      {/* m4_else */}
      <p id="route">dropped-route</p>
      {/* m4_endif */}
      <p id="server">{loaderData}</p>
      <p id="client">{client}</p>
    </>
  );
}
