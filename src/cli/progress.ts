/** A batch that ends sooner shows nothing. */
const SHOW_AFTER_MS = 1000;
const SHOW_EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  show: (done: number, total: number) => void;
  end: () => void;
}

/** A count on one line of a terminal. In a pipe or a log it would only be noise, so there it is silent. */
export function progressOn(
  stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>,
  now = (): number => performance.now(),
): Progress {
  let nextAt = now() + SHOW_AFTER_MS;
  let isShown = false;
  return {
    show(done, total) {
      if (!stream.isTTY || now() < nextAt) return;
      stream.write(`${CLEAR_LINE}Checked ${done} of ${total} files`);
      nextAt = now() + SHOW_EVERY_MS;
      isShown = true;
    },
    end: () => void (isShown && stream.write(CLEAR_LINE)),
  };
}
