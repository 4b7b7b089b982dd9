import '../core/no-eval.ts';
import { messageOf } from '../core/wording.ts';
import { createApi } from './api.ts';
import type { Call, Message, Startup } from './protocol.ts';

const post = (message: Message): void =>
  self.postMessage(message, { transfer: 'reader' in message && message.reader.port ? [message.reader.port] : [] });

self.onmessage = ({ data: startup }: MessageEvent<Startup>) => {
  const starting = createApi(startup, post);
  self.onmessage = async ({ data: { id, method, args } }: MessageEvent<Call>) => {
    try {
      const run = (await starting)[method] as (...args: unknown[]) => unknown;
      post({ id, result: await run(...args) });
    } catch (error) {
      post({ id, error: messageOf(error) });
    }
  };
};
