import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { EXIT, UsageError, failedTo, parse } from './usage.ts';

const USUAL_PORT = 4173;
const PORTS_TRIED = 20;
/** All that is served. No path from a request ever reaches the disk. */
const FILES = new Map([
  ['index.html', 'text/html; charset=utf-8'],
  ['service-worker.js', 'text/javascript; charset=utf-8'],
  ['manifest.webmanifest', 'application/manifest+json'],
]);

async function respond({ method, url = '/' }: IncomingMessage, response: ServerResponse): Promise<void> {
  const name = url.replace(/\?.*/, '').slice(1) || 'index.html';
  const type = FILES.get(name);
  if (method !== 'GET' && method !== 'HEAD') return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  // Read each time, so that an edited policy takes effect on the next load.
  const content = type && (await readFile(new URL(`../${name}`, import.meta.url)).catch(() => undefined));
  if (!content) return void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
  response.writeHead(200, {
    'Content-Type': type,
    'Content-Length': content.length,
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
    'Content-Security-Policy': "frame-ancestors 'none'",
  });
  response.end(content);
}

async function listen(host: string, port: number, lastPort: number): Promise<Server> {
  const server = createServer((request, response) => void respond(request, response)).listen(port, host);
  try {
    await once(server, 'listening');
    return server;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE' && port < lastPort)
      return listen(host, port + 1, lastPort);
    return failedTo(`listen on ${host}:${port}`)(error);
  }
}

export async function runServe(args: string[]): Promise<number> {
  const { values } = parse({
    args,
    options: { port: { type: 'string' }, host: { type: 'string', default: '127.0.0.1' } },
  });
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65535)) {
    throw new UsageError(`--port takes a number from 0 to 65535, not “${values.port}”.`);
  }
  if (values.host === '') throw new UsageError('--host takes a name or an address.');
  const wanted = Number(values.port ?? USUAL_PORT);
  const server = await listen(values.host, wanted, values.port === undefined ? wanted + PORTS_TRIED : wanted);
  const { port } = server.address() as AddressInfo;
  console.log(
    `Aurigent Validator is at http://${values.host.includes(':') ? `[${values.host}]` : values.host}:${port}/`,
  );
  if (wanted !== 0 && port !== wanted)
    console.error(`Port ${wanted} is in use. The browser keeps a separate ledger for each port.`);
  return EXIT.passed;
}
