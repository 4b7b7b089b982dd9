// Usage: npm run case -- FILE [FOLDER/NAME]. Copies a file into fixtures/corpus, with today's result as its expected one.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check } from '../dist/node/index.js';

const CORPUS = process.env.CORPUS ?? fileURLToPath(new URL('../fixtures/corpus', import.meta.url));

function stop(message) {
  console.error(message);
  process.exit(2);
}

const codesOf = (findings, wanted) => findings.flatMap(({ code, severity }) => (severity === wanted ? code : []));

/** What is said about a file counts against each record in it. */
function expectedOf(document, { verdict, findings: own, extraction }) {
  const findings = [...document.findings, ...own];
  const warnings = [...new Set(codesOf(findings, 'warning'))];
  return { verdict, errors: codesOf(findings, 'error'), warnings, ...(extraction && { extraction }) };
}

const [given, wantedName] = process.argv.slice(2);
if (!given) stop('Usage: npm run case -- FILE [FOLDER/NAME]');
const file = resolve(process.env.INIT_CWD ?? '.', given);
if (!existsSync(file)) stop(`${given} does not exist.`);

const content = readFileSync(file);
const inputs = [{ name: basename(file), content }];
// A case stands alone, so its predecessors count as known.
const alone = (await check(inputs)).documents.flatMap(({ records }) => records);
const options = { known: alone.flatMap(({ extraction }) => extraction?.record.preceding_id ?? []) };
const { documents } = await check(inputs, options);
const path = join(CORPUS, wantedName ?? join(documents[0].format, basename(file, extname(file))));
const [sourcePath, expectedPath] = [extname(file), '.expected.json'].map((ending) => path + ending);
if (existsSync(sourcePath) || existsSync(expectedPath))
  stop(`${relative('.', path)} is a case already. Give another name.`);

const unread = documents.filter(({ records }) => records.length === 0);
const expected = {
  files: [basename(sourcePath)],
  options,
  compare: documents[0].format === 'pdf' ? 'paragraphs' : 'exact',
  records: documents.flatMap((document) => document.records.map((record) => expectedOf(document, record))),
  ...(unread.length > 0 && { document: { errors: unread.flatMap(({ findings }) => codesOf(findings, 'error')) } }),
};
mkdirSync(dirname(path), { recursive: true });
writeFileSync(sourcePath, content);
writeFileSync(expectedPath, `${JSON.stringify(expected, null, 2)}\n`);
console.log(
  `Wrote ${relative('.', expectedPath)}. It holds what is read today: compare it with the file, and correct it.`,
);
