import { checkFile } from '../pipeline/check-file.ts';
import type { ReaderJob } from '../pipeline/pool.ts';
import './no-inlining.ts';

if (process.argv[2] === 'pdf') void import('../readers/pdf/file/open.ts').then(({ pdfLibrary }) => pdfLibrary());

process.on('disconnect', () => process.exit());
process.on('message', ({ file, options }: ReaderJob) => {
  // It arrives as a Buffer, whose `slice` does not copy.
  const bytes = new Uint8Array(file.bytes);
  void checkFile({ ...file, bytes }, options).then((documents) => process.send?.(documents));
});
