import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { patchedPdfjs, patchedPdfjsOnDisk } from './scripts/build/patched-pdfjs.js';
import { singlePage } from './scripts/build/single-page.js';

const assetsInclude = ['**/*.bcmap', '**/*.docx'];
const OLDEST_BROWSERS = ['chrome123', 'edge123', 'firefox128', 'safari17.5'];

const forBrowsers = {
  assetsInclude,
  resolve: { alias: { 'iconv-lite': fileURLToPath(new URL('src/readers/mail/iconv-lite.ts', import.meta.url)) } },
  // Lets the minifier drop the WASM paths of pdf.js.
  define: { WebAssembly: 'undefined' },
  build: { target: OLDEST_BROWSERS, assetsInlineLimit: Infinity, chunkSizeWarningLimit: Infinity },
} satisfies ViteUserConfig;

const page = (): ViteUserConfig => ({
  ...forBrowsers,
  ...singlePage({
    readers: 'src/worker/reader.worker.ts',
    config: forBrowsers,
    plugins: [svelte({ configFile: false })],
  }),
  base: './',
  // dist/node is built separately.
  build: { ...forBrowsers.build, emptyOutDir: false, modulePreload: false, reportCompressedSize: false },
});

const node: ViteUserConfig = {
  assetsInclude,
  publicDir: false,
  plugins: [patchedPdfjs({ isForNode: true })],
  // Whatever an install does not bring is bundled, so the package cannot import what a customer lacks.
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    reportCompressedSize: false,
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts', 'reader-main': 'src/cli/reader-main.ts' },
      // Flat, because the command finds its reader and the page relative to whichever chunk asks.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

const STATEFUL = 'tests/unit/{ledger,pipeline}/**/*.test.js';

const tests = (): ViteUserConfig => ({
  assetsInclude,
  plugins: [patchedPdfjsOnDisk()],
  // Generous, because no test measures time and shared machines are slow.
  test: {
    projects: [
      // These replace globals such as `indexedDB`, so each file gets its own.
      { extends: true, test: { name: 'isolated', include: [STATEFUL] } },
      // The others share their modules, so that pdf.js is loaded and compiled once a thread.
      {
        extends: true,
        test: { name: 'shared', include: ['tests/unit/**/*.test.js'], exclude: [STATEFUL], isolate: false },
      },
    ],
    pool: 'threads',
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

export default defineConfig(({ mode }) => (mode === 'test' ? tests() : mode === 'node' ? node : page()));
