// Has other programs typeset generated records, and reads the results back. Those that are not installed are skipped.
// Usage: npm run producers -- [how many each] [first seed] [part of a producer's name]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inventCase } from '../tests/generator/cases.js';
import { PRODUCERS } from '../tests/generator/producers.js';
import { onPath } from '../tests/support/browser.js';
import { Scoreboard } from './scoreboard.js';

const [amount = '20', first = '0', only = ''] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'producers-'));
const results = [];
for (const [name, { needs, make, style, layouts, extension = 'pdf' }] of Object.entries(PRODUCERS)) {
  if (!name.includes(only)) continue;
  const board = new Scoreboard();
  for (let seed = Number(first); onPath(needs) && board.total < Number(amount); seed++) {
    const invented = inventCase(seed, { ...style, ...(layouts && { fields: layouts[seed % layouts.length] }) });
    await board.add(
      `${name.replace(/\W+/g, '')}-${seed}.${extension}`,
      make(invented, folder),
      invented.extraction,
      Object.values(invented.style).join(', '),
    );
  }
  results.push(`${name}: ${board.total > 0 ? board : `skipped, no ${needs}`}`);
  if (board.silent > 0) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
console.log(results.join('\n'));
