import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check } from '../../dist/node/index.js';
import { MEGABYTE, asOneFile, chain } from './inputs.js';
import { sideBySide } from './measure.js';

const COMMAND = fileURLToPath(new URL('../../dist/node/cli.js', import.meta.url));
const REPRINT = `process.stdout.write(JSON.stringify(JSON.parse(fs.readFileSync(process.argv[1], 'utf8')), null, 2))`;
// A process inherits its parent's peak, so the one that is measured is started by a small one.
const LAUNCH = `child_process.execFileSync(process.execPath, process.argv.slice(1), { stdio: 'inherit' })`;
const PRINT_PEAK = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

/** A cost for each word of prose, such as the search for markings has, hardly shows on short records. */
const LONG_RECORDS = { entries: 8, sentences: 12 };

const asFiles = (records) => records.map(({ content }, index) => ({ name: `${index}.txt`, content }));

/** A file that is refused takes no time at all. */
async function assertClean(inputs) {
  const isClean = ({ verdict, findings }) => verdict === 'accepted' && findings.length === 0;
  const { documents } = await check(inputs);
  if (!documents.every(({ records }) => records.length > 0 && records.every(isClean)))
    throw new Error('The benchmark’s records were not all accepted.');
}

async function checkingRow(work, records) {
  const inputs = asOneFile(records);
  const json = Buffer.from(JSON.stringify(records.map(({ extraction }) => extraction)));
  await assertClean(inputs);
  const times = await sideBySide(
    () => check(inputs),
    () => JSON.parse(new TextDecoder().decode(json)),
    15,
  );
  return { work, beside: 'decoding and JSON.parse of the extractions', ...times, target: 3 };
}

/** Runs Node with its output going to a file, and returns what it wrote to stderr. */
function node(args, output) {
  const file = openSync(output, 'w');
  const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', file, 'pipe'], encoding: 'utf8' });
  closeSync(file);
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return stderr;
}

async function commandRows() {
  const folder = mkdtempSync(join(tmpdir(), 'aurigent-bench-'));
  const [report, copy] = [join(folder, 'report.json'), join(folder, 'copy.json')];
  const checking = (bytes) => {
    const path = join(folder, `${bytes}.txt`);
    writeFileSync(path, asOneFile(chain({ bytes, ...LONG_RECORDS }))[0].content);
    return [COMMAND, 'check', '--format', 'json', path];
  };
  const peak = (args) => Number(node(['-e', LAUNCH, '--', '--import', PRINT_PEAK, ...args], copy)) / 1024;
  try {
    const [tiny, usual, large] = [1, 2.5 * MEGABYTE, 25 * MEGABYTE].map(checking);
    const times = await sideBySide(
      () => node(large, report),
      () => node(['-e', REPRINT, report], copy),
      5,
    );
    const floor = peak(tiny);
    return [
      { work: 'aurigent check --format json, 25 MB', beside: 'Node reprinting that report', ...times, target: 2 },
      {
        work: 'Peak memory for 25 MB, above one record’s',
        beside: 'for 2.5 MB',
        ours: peak(large) - floor,
        theirs: peak(usual) - floor,
        unit: 'MB',
        target: 10,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The usual size is timed as the mean of ten runs, or its best time would be one that no garbage collection fell in. */
async function scalingRow(noun, usual, inputsOf) {
  const [small, large] = [inputsOf(usual), inputsOf(usual * 10)];
  await assertClean(large);
  const { ours, theirs } = await sideBySide(
    () => check(large),
    async () => {
      for (let run = 0; run < 10; run++) await check(small);
    },
    4,
  );
  const [work, beside] = [usual * 10, usual].map((amount) => `${amount.toLocaleString('en-GB')} ${noun}`);
  return { work, beside, ours, theirs: theirs / 10, target: 11 };
}

export async function textRows() {
  return [
    await checkingRow('Checking 10 MB of text, all rules on', chain({ bytes: 10 * MEGABYTE })),
    await checkingRow('The same, all in ASCII', chain({ bytes: 10 * MEGABYTE, ascii: true })),
    await checkingRow('The same, in long records', chain({ bytes: 10 * MEGABYTE, ...LONG_RECORDS })),
    ...(await commandRows()),
    await scalingRow('records in a file', 500, (most) => asOneFile(chain({ most }))),
    await scalingRow('entries in a record', 1500, (entries) => asOneFile(chain({ most: 1, entries }))),
    await scalingRow('files', 500, (most) => asFiles(chain({ most }))),
  ];
}
