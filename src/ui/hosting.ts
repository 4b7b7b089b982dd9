let pristine: HTMLElement | undefined;

/** Call before anything is shown: the copy that a user saves can then hold none of their data. */
export function capturePristineCopy(): void {
  pristine = document.documentElement.cloneNode(true) as HTMLElement;
}

export const pageAsDelivered = (): string => `<!doctype html>\n${pristine?.outerHTML ?? ''}\n`;

export const licenceNotices = (): string =>
  document.querySelector<HTMLTemplateElement>('#licences')?.content.textContent ?? '';

/** The service worker leaves an address with this mark to the browser, so a reload of it would not work offline. */
function removeSignInMark(): void {
  const address = new URL(location.href);
  if (!address.searchParams.has('sign-in')) return;
  address.searchParams.delete('sign-in');
  history.replaceState(history.state, '', address);
}

/** Browsers allow a service worker only on https and localhost. */
export function enableOffline(): void {
  if (!('serviceWorker' in navigator) || !location.protocol.startsWith('http')) return;
  removeSignInMark();
  navigator.serviceWorker.register('service-worker.js').then(
    () => document.head.append(Object.assign(document.createElement('link'), MANIFEST)),
    () => {
      // Hosted as index.html alone. It works all the same, and needs the server to load.
    },
  );
}

/** Browsers fetch a manifest without cookies unless told otherwise, and would get an intranet's sign-in page. */
const MANIFEST = { rel: 'manifest', href: 'manifest.webmanifest', crossOrigin: 'use-credentials' };
