// Keeps the page for use offline. The server is asked first, so a new build or policy is not held back.
const PAGE = self.registration.scope;
const ADDRESSES = [PAGE, `${PAGE}index.html`];
const CACHE = `aurigent-validator ${PAGE}`;
/** How long a server may stay silent, before its answer or in the middle of it, until the kept copy is used. */
const PATIENCE_MS = 4000;

/** Browsers show their sign-in dialog only for a request that this worker leaves alone. The page removes the mark again. */
const SIGN_IN_MARK = 'sign-in';
const ASKS_FOR_SIGN_IN = [401, 407];

const isPage = ({ mode, url }) =>
  mode === 'navigate' && ADDRESSES.includes(url.split(/[?#]/)[0]) && !new URL(url).searchParams.has(SIGN_IN_MARK);

function toSignIn(url) {
  const marked = new URL(url);
  marked.searchParams.set(SIGN_IN_MARK, '');
  return Response.redirect(marked);
}

/** A sign-in or error page can come with status 200, and a transfer can be cut short. Neither may replace the copy. */
const isWholeValidator = (html) =>
  html.includes('<title>Aurigent Validator</title>') &&
  html.includes('id="readers"') &&
  html.includes('</html>', html.length - 2000);

// Storage may be full or blocked, which must not stop the page from loading.
const keptCopy = () => caches.match(PAGE, { cacheName: CACHE }).catch(() => undefined);
const keep = (response) =>
  caches
    .open(CACHE)
    .then((cache) => cache.put(PAGE, response))
    .catch(() => {});

/** Reads an answer to its end, and calls `onProgress` whenever more of it arrives. */
async function download(url, redirect, onProgress) {
  const response = await fetch(url, { cache: 'no-cache', redirect });
  if (!response.ok) return response;
  const watcher = new TransformStream({
    transform(chunk, controller) {
      onProgress?.();
      controller.enqueue(chunk);
    },
  });
  const body = await new Response(response.body.pipeThrough(watcher)).blob();
  // Made anew, because browsers refuse to show a kept answer that came by a redirect.
  const copy = () => new Response(body, { headers: response.headers });
  if (isWholeValidator(await body.text())) await keep(copy());
  return copy();
}

async function respond(event) {
  const kept = await keptCopy();
  const { promise: silence, resolve } = Promise.withResolvers();
  let timer;
  const restartTimer = () => {
    clearTimeout(timer);
    if (kept) timer = setTimeout(resolve, PATIENCE_MS, kept);
  };
  restartTimer();
  // A redirect is passed on, since it may lead to a sign-in page.
  const answer = download(event.request.url, 'manual', restartTimer).then(
    (response) => {
      if (ASKS_FOR_SIGN_IN.includes(response.status)) return toSignIn(event.request.url);
      return (response.status >= 500 && kept) || response;
    },
    () => kept ?? Response.error(),
  );
  // A late answer still renews the copy.
  event.waitUntil(answer);
  return Promise.race([answer, silence]);
}

/** Servers differ in which of the two addresses they serve, and which they redirect or refuse. */
async function keepFirstCopy() {
  for (const address of ADDRESSES) {
    await download(address, 'follow').catch(() => {});
    if (await keptCopy()) return;
  }
}

self.addEventListener('install', (event) => event.waitUntil(keepFirstCopy().then(() => self.skipWaiting())));

self.addEventListener('fetch', (event) => {
  if (isPage(event.request)) event.respondWith(respond(event));
});
