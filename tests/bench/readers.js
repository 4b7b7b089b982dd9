import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import mammoth from 'mammoth';
import { parse } from 'parse5';
import { check } from '../../dist/node/index.js';
import { typewritten } from '../generator/pdf-file.js';
import { seeded } from '../generator/random.js';
import { asPlainText, inventRecord } from '../generator/records.js';
import { onPath } from '../support/browser.js';

const CORPUS = fileURLToPath(new URL('../../fixtures/corpus', import.meta.url));
const CMAPS = fileURLToPath(new URL('../../node_modules/pdfjs-dist/cmaps/', import.meta.url));

/** The corpus's files of one format that hold a record. */
async function filesOf(format) {
  const files = readdirSync(join(CORPUS, format))
    .filter((name) => name.endsWith(`.${format}`))
    .map((name) => join(CORPUS, format, name))
    .map((name) => ({ name, content: readFileSync(name) }));
  const { documents } = await check(files);
  return files.filter((_, index) => documents[index].records.length > 0);
}

/** The best time of each job, in ms. They take turns, so that a busy moment is not one job's alone. */
async function race(rounds, jobs, clock) {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = clock();
      await job();
      best[index] = Math.min(best[index], clock() - start);
    }
  }
  return best;
}

const forEach = (files, read) => async () => {
  for (const file of files) await read(file);
};

async function extractText({ content }) {
  // Reading a PDF has already loaded it, with its worker in this thread.
  const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const task = getDocument({ data: new Uint8Array(content), cMapUrl: CMAPS, verbosity: 0 });
  const pdf = await task.promise;
  for (let number = 1; number <= pdf.numPages; number++) await (await pdf.getPage(number)).getTextContent();
  await task.destroy();
}

async function pdfRows(clock) {
  const files = await filesOf('pdf');
  const jobs = [() => check(files), forEach(files, extractText)];
  if (onPath('pdftotext'))
    jobs.push(forEach(files, ({ name }) => execFileSync('pdftotext', ['-q', name, '-'], { stdio: 'pipe' })));
  const [ours, pdfjs, poppler] = await race(6, jobs, clock);
  const work = `A batch of ${files.length} PDFs`;
  return [
    { work, beside: 'bare pdf.js text extraction', ours, theirs: pdfjs, target: 1.4 },
    ...(poppler === undefined ? [] : [{ work, beside: 'pdftotext', ours, theirs: poppler, target: null }]),
  ];
}

async function markupRow(format, copies, beside, read, target, clock) {
  const files = Array(copies)
    .fill(await filesOf(format))
    .flat();
  // One at a time: in one batch, the copies would be compared with each other.
  const [ours, theirs] = await race(8, [forEach(files, (file) => check([file])), forEach(files, read)], clock);
  return { work: `${files.length} ${format.toUpperCase()} files`, beside, ours, theirs, target };
}

async function pagesRow(clock) {
  const text = asPlainText(inventRecord(seeded(1), { entries: 400, day: 9000 })).replace(/[^\n -~]/g, 'x');
  const lines = text.split('\n');
  const ofLines = (amount) => [{ name: 'long.pdf', content: typewritten(lines.slice(0, amount).join('\n')) }];
  const [long, short] = [ofLines(lines.length), ofLines(lines.length / 10)];
  const [ours, theirs] = await race(4, [() => check(long), () => check(short)], clock);
  return { work: 'A PDF of ten times the pages', beside: 'one of 40 entries', ours, theirs, target: 11 };
}

/** Whole checks, rules included, beside what the libraries do alone. `clock` gives ms. */
export async function readerRows(clock = () => performance.now()) {
  const rawText = ({ content }) => mammoth.extractRawText({ buffer: content });
  const tree = ({ content }) => parse(new TextDecoder().decode(content));
  return [
    ...(await pdfRows(clock)),
    await markupRow('docx', 3, 'mammoth’s raw text', rawText, 1.3, clock),
    await markupRow('html', 20, 'a bare parse5 parse', tree, 2.5, clock),
    await pagesRow(clock),
  ];
}
