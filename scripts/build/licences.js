import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const NOTICE_FILE = /^(licen[cs]e|copying|copyright|notice)/i;

/** The folder of the package that a bundled module came from. */
const packageOf = (moduleId) => /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(moduleId.replaceAll('\\', '/'))?.[1];

const noticesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map(({ name }) => readFileSync(join(folder, name), 'utf8').trim());

function describe(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  // Adobe's character maps come inside pdf.js under a licence of their own.
  const notices = [...noticesIn(folder), ...(name === 'pdfjs-dist' ? noticesIn(join(folder, 'cmaps')) : [])];
  return [`${'='.repeat(72)}\n${name} ${version} (${license})`, ...notices].join('\n\n');
}

/** The notices of every package that has a module in the bundle. */
export function licenceNotices(moduleIds) {
  const folders = new Set([...moduleIds].flatMap((id) => packageOf(id) ?? []));
  const own = readFileSync('LICENSE', 'utf8').trim();
  return `${[own, ...new Set([...folders].map(describe).sort())].join('\n\n').replaceAll('\r', '')}\n`;
}
