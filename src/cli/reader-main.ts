import { setFlagsFromString } from 'node:v8';
import { checkFile } from '../pipeline/check-file.ts';
import type { ReaderJob } from '../pipeline/pool.ts';
import './no-inlining.ts';

// The optimizing compiler would take a core for code that soon stops running. With 15 times its usual patience, that core
// is free for another reader. The flag was renamed after Node 20.
setFlagsFromString(
  process.versions.node.startsWith('20.') ? '--interrupt-budget=1000000' : '--invocation-count-for-turbofan=45000',
);

if (process.argv[2] === 'pdf') void import('../readers/pdf/file/open.ts').then(({ pdfLibrary }) => pdfLibrary());

process.on('disconnect', () => process.exit());
process.on('message', ({ file, options }: ReaderJob) => {
  // It arrives as a Buffer, whose `slice` does not copy.
  const bytes = new Uint8Array(file.bytes);
  void checkFile({ ...file, bytes }, options).then((documents) => process.send?.(documents));
});
