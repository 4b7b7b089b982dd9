import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from '@playwright/test';

const requireHere = createRequire(import.meta.url);

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export const onPath = (command) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);

/** Ubuntu's `chromium-browser` may be a script that only asks for a snap. */
function starts(path) {
  try {
    return Boolean(execFileSync(path, ['--version'], { stdio: 'pipe' }));
  } catch {
    return false;
  }
}

/** A Chromium that comes through npm, with the libraries and fonts that a bare machine lacks. */
async function packagedChromium() {
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  // It unpacks the libraries itself only on AWS, and does not export the function that does so.
  const code = dirname(requireHere.resolve('@sparticuz/chromium'));
  const { inflate } = requireHere(join(code, 'lambdafs.cjs'));
  const archives = join(code, '../../bin');
  const libraries = join(await inflate(join(archives, 'al2023.tar.br')), 'lib');
  // Its recommended arguments turn web security off, so they are not used.
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: join(tmpdir(), 'fonts') },
  };
}

/**
 * Playwright's launch options for a browser that this machine has, or can get. The packaged one comes first: it has no
 * browser window to set up, and so opens a page in half the time.
 */
export async function findBrowser() {
  if (process.env.CHROME_PATH) return { executablePath: process.env.CHROME_PATH };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();
  const installed = APPLICATIONS.find(existsSync) ?? COMMANDS.map(onPath).find((path) => path && starts(path));
  if (installed) return { executablePath: installed };
  if (!existsSync(chromium.executablePath())) {
    const cli = requireHere.resolve('@playwright/test/cli');
    execFileSync(process.execPath, [cli, 'install', 'chromium'], { stdio: 'inherit' });
  }
  return {};
}

export const launchBrowser = async (options) => chromium.launch({ ...(await findBrowser()), ...options });
