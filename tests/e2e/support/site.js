import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

export const DIST = new URL('../../../dist/', import.meta.url);
const FOLDER = '/tools/validator/';
const TYPES = {
  'index.html': 'text/html',
  'service-worker.js': 'text/javascript',
  'manifest.webmanifest': 'application/manifest+json',
};
const files = new Map(Object.keys(TYPES).map((name) => [name, readFileSync(new URL(name, DIST))]));

const withPolicy = (html, policy) =>
  html.replace(
    /(<script type="application\/json" id="policy">)[^<]*/,
    (_, opening) => opening + (typeof policy === 'string' ? policy : JSON.stringify(policy)),
  );

/**
 * Serves the built page under a sub-path, on a port of its own. `url` is plain http under a name that is not
 * localhost, as on an intranet; `secureUrl` is localhost. Set `policy` (an object, or raw text), `edit`, `charset`
 * or `intercept` (which answers a request itself, and says so) at any time.
 */
export async function startSite() {
  const site = { requests: [], policy: undefined, edit: undefined };
  const server = createServer((request, response) => {
    const { url } = request;
    site.requests.push(url);
    if (site.intercept?.(request, response)) return;
    const name = url.replace(FOLDER, '').replace(/\?.*/, '') || 'index.html';
    let content = files.get(name);
    if (content === undefined) return void response.writeHead(404).end();
    if (name === 'index.html' && site.policy !== undefined) content = withPolicy(String(content), site.policy);
    if (name === 'index.html' && site.edit) content = site.edit(String(content));
    response
      .writeHead(200, { 'Content-Type': TYPES[name] + (site.charset ? `; charset=${site.charset}` : '') })
      .end(content);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return Object.assign(site, {
    url: `http://intranet.test:${port}${FOLDER}`,
    secureUrl: `http://localhost:${port}${FOLDER}`,
    close: () => {
      server.close();
      server.closeAllConnections();
    },
  });
}
