import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../dist/node/index.js';
import { compareReading } from '../tests/support/compare.js';

const KEPT_IN = 'test-results/misread';

/** Reads generated documents, prints each one that comes out wrong, and keeps it for a look. */
export class Scoreboard {
  total = 0;
  right = 0;
  silent = 0;

  async add(name, content, wanted, note = '') {
    const { documents } = await check([{ name, content }]);
    const { faults, silent } = compareReading(documents[0], wanted);
    this.total++;
    if (faults.length === 0) return void this.right++;
    if (silent) this.silent++;
    mkdirSync(KEPT_IN, { recursive: true });
    writeFileSync(join(KEPT_IN, name), content);
    console.log(
      `${silent ? 'SILENT' : 'WRONG '} ${name} ${note}\n${faults
        .slice(0, 2)
        .map((fault) => `       ${fault}`)
        .join('\n')}`,
    );
  }

  get passes() {
    return this.silent === 0 && this.right >= 0.99 * this.total;
  }

  toString() {
    return `${this.right} of ${this.total} right, ${this.silent} silent misreads`;
  }
}
