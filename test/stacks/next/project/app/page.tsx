import { ask } from '@/lib/actions.ts.m4';
import { config } from '@/lib/config.ts.m4';
import { Card } from '../components/Card.tsx.m4';
import Counter from '../components/Counter.tsx.m4';
import { Side } from '../components/Side';
import { Provider } from '../components/theme.tsx.m4';

// m4_if(PAID && SERVER)
const plan = 'paid';
// m4_else
const plan = 'free';
// m4_endif

export default function Page() {
  return (
    <main>
      <h1>{config.greeting}</h1>
      <Card />
      <Provider>
        <Counter start={config.answer} ask={ask} />
      </Provider>
      <Side />
      <q>
        {plan} {config.facts}
      </q>
      <footer>{config.build}</footer>
    </main>
  );
}
