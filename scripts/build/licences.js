import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const NOTICE_FILE = /^(licen[cs]e|copying|copyright|notice)/i;

/** The folder of the package that a bundled module came from. */
const packageOf = (moduleId) => /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(moduleId.replaceAll('\\', '/'))?.[1];

const noticesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map(({ name }) => readFileSync(join(folder, name), 'utf8').trim());

/** A notice that its package does not ship as a file. */
const ownCopyOf = (name) => readFileSync(new URL(`notices/${name}.txt`, import.meta.url), 'utf8').trim();

/** What comes ready-bundled inside a package, and so shows as no module of its own. */
const BUNDLED_IN = {
  // Adobe's character maps have a licence of their own.
  'pdfjs-dist': (folder) => [
    ...noticesIn(join(folder, 'cmaps')),
    `It includes core-js (MIT).\n\n${ownCopyOf('core-js')}`,
  ],
  jszip: (folder) => ['pako', 'lie', 'immediate', 'setimmediate'].map((name) => describe(join(folder, '..', name))),
  saxes: () => [ownCopyOf('saxes')],
};

function describe(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const notices = [...noticesIn(folder), ...(BUNDLED_IN[name]?.(folder) ?? [])];
  if (notices.length === 0) throw new Error(`${name} has no licence text. Add it to scripts/build/notices.`);
  return [`${'='.repeat(72)}\n${name} ${version} (${license})`, ...notices].join('\n\n');
}

/** The notices of every package that has a module in the bundle. */
export function licenceNotices(moduleIds) {
  const folders = new Set([...moduleIds].flatMap((id) => packageOf(id) ?? []));
  const own = readFileSync('LICENSE', 'utf8').trim();
  return `${[own, ...new Set([...folders].map(describe).sort())].join('\n\n').replaceAll('\r', '')}\n`;
}
