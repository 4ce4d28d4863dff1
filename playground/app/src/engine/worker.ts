import { explain } from './explain.ts';
import type { Job, Reply } from './protocol.ts';

const reply = (message: Reply): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<Job>) => reply(explain(data)));
reply('ready');
