import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import mammoth from 'mammoth';
import { parse } from 'parse5';
import { check } from '../../dist/node/index.js';
import { typewritten } from '../../tests/generator/pdf-file.js';
import { seeded } from '../../tests/generator/random.js';
import { asPlainText, inventRecord } from '../../tests/generator/records.js';
import { onPath } from '../../tests/support/browser.js';
import { filesOf } from './inputs.js';
import { bestTimes, forEach } from './measure.js';

const COMMAND = fileURLToPath(new URL('../../dist/node/cli.js', import.meta.url));
const BARE_PDFJS = fileURLToPath(new URL('bare-pdfjs.js', import.meta.url));

/** Exit code 1 only means that a record was rejected. */
function run(program, ...args) {
  const { status, stderr } = spawnSync(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0 && status !== 1) throw new Error(`${program} failed: ${stderr}`);
}

/** Whole commands on all sides, so that each pays for its own start. */
async function pdfRows(folder, kind) {
  const paths = (await filesOf('pdf', folder)).map(({ name }) => name);
  const jobs = [
    () => run(process.execPath, COMMAND, 'check', ...paths),
    () => run(process.execPath, BARE_PDFJS, ...paths),
  ];
  if (onPath('pdftotext')) jobs.push(forEach(paths, (path) => run('pdftotext', '-q', path, '-')));
  const [ours, pdfjs, poppler] = await bestTimes(jobs, 4);
  const work = `aurigent check, ${paths.length} ${kind} PDFs`;
  return [
    { work, beside: 'bare pdf.js printing their text', ours, theirs: pdfjs, target: 1.4 },
    ...(poppler === undefined ? [] : [{ work, beside: 'pdftotext on each', ours, theirs: poppler, target: null }]),
  ];
}

async function markupRow(format, copies, beside, read, target) {
  const files = Array(copies)
    .fill(await filesOf(format))
    .flat();
  // One at a time: in one batch, the copies would be compared with each other.
  const [ours, theirs] = await bestTimes([forEach(files, (file) => check([file])), forEach(files, read)], 8);
  return { work: `${files.length} ${format.toUpperCase()} files`, beside, ours, theirs, target };
}

async function pagesRow() {
  const text = asPlainText(inventRecord(seeded(1), { entries: 400, day: 9000 })).replace(/[^\n -~]/g, 'x');
  const lines = text.split('\n');
  const ofLines = (amount) => [{ name: 'long.pdf', content: typewritten(lines.slice(0, amount).join('\n')) }];
  const [long, short] = [ofLines(lines.length), ofLines(lines.length / 10)];
  const [ours, theirs] = await bestTimes([() => check(long), () => check(short)], 4);
  return { work: 'A PDF of ten times the pages', beside: 'one of 40 entries', ours, theirs, target: 11 };
}

/** Whole checks, rules included, beside what the libraries do alone. */
export async function readerRows() {
  const rawText = ({ content }) => mammoth.extractRawText({ buffer: content });
  const tree = ({ content }) => parse(new TextDecoder().decode(content));
  return [
    ...(await pdfRows('pdf', 'plain')),
    ...(await pdfRows('designs', 'designed')),
    await markupRow('docx', 3, 'mammoth’s raw text', rawText, 1.3),
    await markupRow('html', 20, 'a bare parse5 parse', tree, 2.5),
    await pagesRow(),
  ];
}
