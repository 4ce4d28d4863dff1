import { status } from './status.ts';

export const fetch = () => new Response(status());
