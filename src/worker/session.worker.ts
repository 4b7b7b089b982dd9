import '../core/no-eval.ts';
import { describeFailure, isProgrammingError } from '../core/failure.ts';
import { messageOf } from '../core/wording.ts';
import { createApi, type SessionApi } from './api.ts';
import { transferablesOf, type Call, type Message, type Startup } from './protocol.ts';

const post = (message: Message): void => {
  const port = 'reader' in message && message.reader.port;
  self.postMessage(message, { transfer: port ? [port] : transferablesOf('result' in message && message.result) });
};

self.onmessage = ({ data: startup }: MessageEvent<Startup>) => {
  const starting = createApi(startup, post);
  self.onmessage = async ({ data: { id, method, args } }: MessageEvent<Call>) => {
    const api = await starting;
    try {
      const run = api[method as keyof SessionApi] as (...args: unknown[]) => unknown;
      post({ id, result: await run(...args) });
    } catch (error) {
      post({ id, error: isProgrammingError(error) ? describeFailure(error) : messageOf(error) });
    }
  };
};
