import '../core/no-eval.ts';
import { describeFailure, isProgrammingError } from '../core/failure.ts';
import { messageOf } from '../core/wording.ts';
import { createApi, type SessionApi } from './api.ts';
import { transferablesOf, type Call, type Message, type Startup } from './protocol.ts';

const post = (message: Message): void => {
  const port = 'reader' in message && message.reader.port;
  self.postMessage(message, { transfer: port ? [port] : transferablesOf('result' in message && message.result) });
};

/** After this long without a call, the search index is brought up to date. */
const IDLE_AFTER_MS = 2000;

self.onmessage = ({ data: startup }: MessageEvent<Startup>) => {
  const starting = createApi(startup, post);
  let unanswered = 0;
  let idle: ReturnType<typeof setTimeout> | undefined;
  self.onmessage = async ({ data: { id, method, args } }: MessageEvent<Call>) => {
    unanswered++;
    clearTimeout(idle);
    const api = await starting;
    try {
      const run = api[method as keyof SessionApi] as (...args: unknown[]) => unknown;
      post({ id, result: await run(...args) });
    } catch (error) {
      post({ id, error: isProgrammingError(error) ? describeFailure(error) : messageOf(error) });
    }
    if (--unanswered === 0) idle = setTimeout(() => void api.updateSearchIndex(), IDLE_AFTER_MS);
  };
};
