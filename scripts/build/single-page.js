import { createHash } from 'node:crypto';
import { build } from 'vite';
import { licenceNotices } from './licences.js';
import { patchedPdfjs } from './patched-pdfjs.js';

const escapeWith = (text, escape) => text.replace(/\P{ASCII}/gu, escape);
const hexOf = (character) => character.codePointAt(0).toString(16);

/**
 * Code that the HTML parser hands back unchanged, so that its hash holds. It is all ASCII, because a server's `charset`
 * header overrides the page's own. The minifier leaves these characters only inside literals.
 */
const forScriptElement = (code) =>
  code
    // In a literal, a backslash before such a character adds nothing, and would spoil its escape.
    .replace(/\\([^])/g, (pair, next) => (next > '\x7f' ? next : pair))
    .replace(/<(?=\/script|!--)/gi, '\\x3C')
    .replaceAll('\0', '\\x00')
    .replaceAll('\r', '\\r')
    .replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const forStyleElement = (css) => escapeWith(css, (character) => `\\${hexOf(character)} `);

const forText = (text) =>
  escapeWith(text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'), (character) => `&#x${hexOf(character)};`);

const contentSecurityPolicy = (script) =>
  [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    // CodeMirror writes its own style elements.
    "style-src 'unsafe-inline'",
    'img-src data:',
    // 'self' is for the service worker. Our own workers start from blobs, which inherit this policy.
    "worker-src blob: 'self'",
    "manifest-src 'self'",
    "connect-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

async function buildReaders(input, config, plugins) {
  const { output } = await build({
    ...config,
    configFile: false,
    logLevel: 'error',
    plugins,
    build: {
      ...config.build,
      write: false,
      modulePreload: false,
      rolldownOptions: { input, output: { format: 'iife' } },
    },
  });
  if (output.length !== 1) throw new Error(`The readers came out as ${output.length} files, not one.`);
  return output[0].code;
}

/**
 * Vite settings that make one self-contained index.html. The file readers go in as inert text,
 * so that the browser does not even parse them until a file needs them.
 */
export function singlePage({ readers, config, plugins }) {
  const moduleIds = new Set();
  const noteModules = () => ({
    name: 'note-modules',
    renderChunk: (_, chunk) => chunk.moduleIds.forEach((id) => moduleIds.add(id)),
  });

  const inline = {
    name: 'single-page',
    enforce: 'post',
    async generateBundle(_, bundle) {
      const take = (extension) => {
        const [name, ...others] = Object.keys(bundle).filter((file) => file.endsWith(extension));
        if (!name || others.length > 0) throw new Error(`Expected exactly one ${extension} file in the bundle.`);
        const { code, source } = bundle[name];
        Reflect.deleteProperty(bundle, name);
        return code ?? source;
      };
      const script = forScriptElement(take('.js'));
      const readerScript = forScriptElement(await buildReaders(readers, config, [patchedPdfjs(), noteModules()]));
      const notices = licenceNotices(moduleIds);
      const parts = {
        security: `<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy(script)}" />`,
        style: `<style>${forStyleElement(take('.css'))}</style>`,
        scripts: [
          `<script type="text/plain" id="readers">${readerScript}</script>`,
          `<template id="licences">${forText(notices)}</template>`,
          `<script type="module">${script}</script>`,
        ].join('\n'),
      };
      const page = bundle['index.html'];
      page.source = page.source
        .replace(/\s*<script type="module"[^>]*><\/script>|\s*<link rel="stylesheet"[^>]*>/g, '')
        .replace(/<!-- build: (\w+) -->/g, (_, name) => parts[name]);
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: notices });
    },
  };

  return {
    plugins: [...plugins, noteModules(), inline],
    worker: { format: 'iife', plugins: () => [noteModules()] },
  };
}
