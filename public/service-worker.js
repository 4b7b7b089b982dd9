// Keeps the page for use offline. The network always comes first, so a new build or policy is never held back.
const PAGE = self.registration.scope;
const CACHE = `aurigent-validator ${PAGE}`;

const isPage = ({ mode, url }) => mode === 'navigate' && [PAGE, `${PAGE}index.html`].includes(url.split(/[?#]/)[0]);

async function fetchAndKeep(url, keepAlive) {
  // A redirect is passed on, and never kept: it may lead to an intranet's sign-in page.
  const response = await fetch(url, { cache: 'no-cache', redirect: 'manual' });
  if (response.ok) {
    const copy = response.clone();
    keepAlive(caches.open(CACHE).then((cache) => cache.put(PAGE, copy)));
  }
  return response;
}

async function respond(event) {
  const kept = () => caches.match(PAGE, { cacheName: CACHE });
  try {
    const response = await fetchAndKeep(event.request.url, (work) => event.waitUntil(work));
    return (response.status >= 500 && (await kept())) || response;
  } catch {
    return (await kept()) ?? Response.error();
  }
}

self.addEventListener('install', (event) => {
  event.waitUntil(fetchAndKeep(`${PAGE}index.html`, (work) => event.waitUntil(work)).then(() => self.skipWaiting()));
});

self.addEventListener('fetch', (event) => {
  if (isPage(event.request)) event.respondWith(respond(event));
});
