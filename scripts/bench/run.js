// Usage: npm run bench [-- text | readers | worker | page | pdf | ledger]
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';

const GROUPS = {
  text: async () => (await import('./text.js')).textRows(),
  readers: async () => (await import('./readers.js')).readerRows(),
  worker: async () => (await import('./worker.js')).workerRows(),
  page: async () => (await import('./page.js')).pageRows(),
  pdf: async () => (await import('./first-pdf.js')).firstPdfRows(),
  ledger: async () => (await import('./ledger.js')).ledgerRows(),
};
const HEADINGS = ['Work', 'Ours', 'Beside', 'Theirs', 'Ratio', 'Target', ''];

const figure = (amount, unit) => `${amount.toFixed(amount < 10 ? 1 : 0)} ${unit}`;

/** A target is the highest ratio allowed or, in a row with nothing beside it, the highest figure. */
function cellsOf({ work, beside, ours, theirs, target, unit = 'ms' }) {
  const isRatio = typeof theirs === 'number';
  const result = isRatio ? ours / theirs : ours;
  const comparison = isRatio ? [beside, figure(theirs, unit), `${result.toFixed(2)}x`] : [beside ?? '', '', ''];
  if (typeof target !== 'number') return [work, figure(ours, unit), ...comparison, '', ''];
  const limit = isRatio ? `${Number(target.toFixed(2))}x` : figure(target, unit);
  return [work, figure(ours, unit), ...comparison, `≤ ${limit}`, result <= target ? 'met' : 'MISSED'];
}

function tableOf(rows) {
  const widths = HEADINGS.map((heading, column) => Math.max(heading.length, ...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [HEADINGS, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown !== undefined) {
  console.error(`“${unknown}” is not a group. Choose from ${Object.keys(GROUPS).join(', ')}.`);
  process.exit(2);
}

const hardware = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${hardware}; ${type()}; Node ${process.version}; load ${loadavg()[0].toFixed(1)} at the start\n`);
const rows = [];
for (const name of chosen) rows.push(...(await GROUPS[name]()));
console.log(tableOf(rows.map(cellsOf)));
