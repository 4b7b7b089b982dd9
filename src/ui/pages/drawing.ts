import type { Result } from '../../worker/client.ts';
import type { SessionApi } from '../../worker/api.ts';
import { session } from '../session.svelte.ts';

export type PictureRequest = Parameters<SessionApi['drawPage']>[1];

let queue: Promise<unknown> = Promise.resolve();

/** One at a time, so that a page which has scrolled out of sight before its turn is never drawn. */
export function draw(document: number, request: PictureRequest, signal: AbortSignal): Promise<Result<'drawPage'>> {
  const drawing = queue.then(() => (signal.aborted ? undefined : session.call('drawPage', document, request)));
  queue = drawing.catch(() => {});
  return drawing;
}
