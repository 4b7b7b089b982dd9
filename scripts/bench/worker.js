import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { patchedPdfjs } from '../build/patched-pdfjs.js';
import { startSite } from '../../tests/e2e/support/site.js';
import { launchBrowser } from '../../tests/support/browser.js';
import { MEGABYTE, asOneFile, chain, filesOf } from './inputs.js';

async function bundle() {
  const input = fileURLToPath(new URL('in-worker.js', import.meta.url));
  const { output } = await build({
    configFile: false,
    plugins: [patchedPdfjs()],
    logLevel: 'error',
    assetsInclude: ['**/*.bcmap'],
    define: { WebAssembly: 'undefined' },
    build: { write: false, modulePreload: false, rolldownOptions: { input, output: { format: 'iife' } } },
  });
  return output[0].code;
}

async function runInWorker([script, encoded]) {
  const decoded = ({ name, content }) => ({
    name,
    content: Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0)),
  });
  const files = Object.fromEntries(encoded.map(([format, list]) => [format, list.map(decoded)]));
  const { port1, port2 } = new MessageChannel();
  new Worker(URL.createObjectURL(new Blob([script]))).postMessage(files, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
}

/** The rows of text.js and readers.js again, in a browser's worker. */
export async function workerRows() {
  const times = (copies, files) => Array(copies).fill(files).flat();
  const files = {
    txt: asOneFile(chain({ bytes: 10 * MEGABYTE })),
    // Bare pdf.js would have to fetch that file's character map.
    pdf: (await filesOf('pdf')).filter(({ name }) => !name.includes('cmap')),
    docx: times(3, await filesOf('docx')),
    html: times(20, await filesOf('html')),
  };
  const encoded = Object.entries(files).map(([format, list]) => [
    format,
    list.map(({ name, content }) => ({ name, content: content.toString('base64') })),
  ]);
  const [site, browser] = [await startSite(), await launchBrowser()];
  try {
    const page = await browser.newPage();
    await page.goto(site.secureUrl);
    const { rows, error } = await page.evaluate(runInWorker, [await bundle(), encoded]);
    if (error) throw new Error(error);
    return rows;
  } finally {
    await browser.close();
    site.close();
  }
}
