// Usage: npm run test:webkit. Tries the main job and the clipboard in WebKitGTK, through its WebDriver. It needs a display,
// so on a server use `xvfb-run npm run test:webkit`.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { startSite } from '../tests/e2e/support/site.js';
import { onPath } from '../tests/support/browser.js';
import { FILES } from './trial-files.js';

const PORT = Number(process.env.WEBDRIVER_PORT ?? 4455);
const CONTROL = '\ue009';

const driverPath = onPath('WebKitWebDriver');
assert.ok(driverPath, 'WebKitWebDriver was not found. On Debian it is in the package webkit2gtk-driver.');

async function command(path, body, method = 'POST') {
  const response = await fetch(`http://127.0.0.1:${PORT}/session${path}`, {
    method,
    body: body && JSON.stringify(body),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
  return value;
}

async function eventually(attempt) {
  for (let tries = 0; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === 300) throw error;
      await setTimeout(100);
    }
  }
}

async function tryMainJob(session, url) {
  const run = (script) => command(`${session}/execute/sync`, { script, args: [] });
  const find = async (value) =>
    `${session}/element/${Object.values(await command(`${session}/element`, { using: 'xpath', value }))[0]}`;
  const press = (name) =>
    eventually(async () => command(`${await find(`//*[self::button or self::a][contains(., '${name}')]`)}/click`, {}));
  const see = (words) =>
    eventually(async () => assert.match(await run('return document.body.innerText'), new RegExp(words, 'i')));

  await command(`${session}/url`, { url });
  await press('A record with faults');
  await see('3 errors');
  await press('Fix all');
  await see('No findings');
  await press('Copy or download');
  await press('Copy as JSON');
  await see('Copied\\.');
  await run(`document.body.prepend(Object.assign(document.createElement('textarea'), { id: 'elsewhere' }))`);
  await command(`${await find(`//*[@id='elsewhere']`)}/value`, { text: `${CONTROL}v` });
  await eventually(async () =>
    assert.match(await run(`return document.getElementById('elsewhere').value`), /"signature_uuid"/),
  );

  await command(`${await find(`//input[@type='file']`)}/value`, { text: FILES.join('\n') });
  await see('5 accepted');
  await see('5 saved to the ledger');
  await press('Original pages');
  await eventually(async () => assert.ok(await run(`return document.querySelector('canvas').width > 300`)));
  await press('Conformance');
  await see('48 of 48');
}

const driver = spawn(driverPath, [`--port=${PORT}`], { stdio: 'ignore' });
const site = await startSite();
try {
  const { sessionId, capabilities } = await eventually(() => command('', { capabilities: {} }));
  await tryMainJob(`/${sessionId}`, site.secureUrl).finally(() => command(`/${sessionId}`, undefined, 'DELETE'));
  console.log(`${capabilities.browserName} ${capabilities.browserVersion}: passed`);
} finally {
  site.close();
  driver.kill();
}
