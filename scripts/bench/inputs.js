import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check } from '../../dist/node/index.js';
import { seeded } from '../../tests/generator/random.js';
import { asPlainText, idOfDay, inventRecord } from '../../tests/generator/records.js';

const CORPUS = fileURLToPath(new URL('../../fixtures/corpus', import.meta.url));
export const MEGABYTE = 1024 * 1024;

/** V8 decodes and parses pure ASCII much faster than other text, which makes it the harder case. */
const asAscii = (extraction) => JSON.parse(JSON.stringify(extraction).replace(/[^ -~]/g, 'O'));

/** An unbroken chain of conforming records, until there are `most` of them or they fill `bytes`. */
export function chain({ most = Infinity, bytes = Infinity, entries, sentences, ascii = false }) {
  const random = seeded(1);
  const records = [];
  for (let day = 0, size = 0; day < most && size < bytes; day++) {
    const invented = inventRecord(random, { day, entries, sentences, preceding: day === 0 ? null : idOfDay(day - 1) });
    const extraction = ascii ? asAscii(invented) : invented;
    records.push({ extraction, content: Buffer.from(`${asPlainText(extraction)}\n`) });
    size += records[day].content.length;
  }
  return records;
}

export const asOneFile = (records) => [
  { name: 'all.txt', content: Buffer.concat(records.map(({ content }) => content)) },
];

/** The files of one format, in one folder of the corpus, that hold a record. */
export async function filesOf(format, folder = format) {
  const files = readdirSync(join(CORPUS, folder))
    .filter((name) => name.endsWith(`.${format}`))
    .map((name) => join(CORPUS, folder, name))
    .map((name) => ({ name, content: readFileSync(name) }));
  const { documents } = await check(files);
  return files.filter((_, index) => documents[index].records.length > 0);
}
