import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COMMAND, aurigent } from './command.js';

let server;
let address;

beforeAll(async () => {
  server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0']);
  const [line] = await once(server.stdout, 'data');
  address = new URL(/http:\S+/.exec(line)[0]);
});
afterAll(() => server.kill());

/** Unlike fetch, this sends the path as it is written. */
async function statusOf(path, method = 'GET') {
  const [response] = await once(request(address, { path, method }).end(), 'response');
  return response.resume().statusCode;
}

test('it listens on loopback unless told otherwise', () => {
  expect(address.hostname).toBe('127.0.0.1');
});

test.each([
  ['?from=mail', 'index.html', 'text/html'],
  ['service-worker.js', 'service-worker.js', 'text/javascript'],
  ['manifest.webmanifest', 'manifest.webmanifest', 'application/manifest+json'],
])('/%s is the built %s', async (path, file, type) => {
  const response = await fetch(new URL(path, address));
  expect(response.headers.get('content-type')).toContain(type);
  expect(response.headers.get('cache-control')).toBe('no-cache');
  const built = readFileSync(new URL(`../../../dist/${file}`, import.meta.url));
  expect(built.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
});

test.each(['/node/cli.js', '/../package.json', '/%2e%2e/package.json', '/%'])('%s is not served', async (path) => {
  expect(await statusOf(path)).toBe(404);
});

test('it takes nothing in', async () => {
  expect([await statusOf('/', 'HEAD'), await statusOf('/', 'POST')]).toEqual([200, 405]);
});

test('a port that was asked for and is in use is an error', () => {
  expect(aurigent(['serve', '--host', '127.0.0.1', '--port', address.port], { timeout: 60_000 })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in use'),
  });
});
