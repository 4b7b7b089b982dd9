// Readers run in processes of their own. A thread would not do: some faults of a library end the whole process.
import { fork, type ChildProcess } from 'node:child_process';

const HEAP_MEGABYTES = 2048;
/** Room for a page's glyphs, so that they are gone before a collection has to move them. */
const SEMI_SPACE_MEGABYTES = 64;

/** The build puts the reader's entry beside the command. It has no streams: stdout is the report's alone. */
const start = (args: string[]): ChildProcess =>
  fork(new URL('reader-main.js', import.meta.url), args, {
    execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`, `--max-semi-space-size=${SEMI_SPACE_MEGABYTES}`],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });

let spare: ChildProcess | undefined;

/** Lets a reader start, and load pdf.js, while the command is still loading itself. Left unused, it does not keep the command running. */
export function prepareReader({ expectsPdf }: { expectsPdf: boolean }): void {
  const forget = (): void => void (spare = undefined);
  spare = start(expectsPdf ? ['pdf'] : [])
    .on('error', forget)
    .on('exit', forget);
  spare.unref();
  spare.channel?.unref();
}

export function takeReader(): ChildProcess {
  const reader = spare ?? start([]);
  spare = undefined;
  reader.ref();
  reader.channel?.ref();
  return reader;
}
