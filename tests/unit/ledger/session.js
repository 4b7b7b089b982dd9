import 'fake-indexeddb/auto';
import { setTimeout } from 'node:timers/promises';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, vi } from 'vitest';
import { checkFile } from '../../../src/pipeline/check-file.ts';
import { createApi } from '../../../src/worker/api.ts';

export const ALL = { from: 0, size: 1000 };
export const ANYTHING = Object.fromEntries(
  ['text', 'entity', 'geography', 'functional_domain', 'subject_class', 'accessClass', 'from', 'to'].map((name) => [
    name,
    '',
  ]),
);

/** As in a browser that has never seen the page. */
export const wipe = () => void (globalThis.indexedDB = new IDBFactory());

const channels = [];

beforeEach(() => {
  wipe();
  vi.stubGlobal(
    'BroadcastChannel',
    class extends BroadcastChannel {
      constructor(name) {
        super(name);
        channels.push(this);
      }
    },
  );
});

afterEach(() => {
  for (const channel of channels.splice(0)) channel.close();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

export const typed = (text, options) => ({ text, fragment: false, sample: null, ...options });

/** Does a reader worker's job on this thread. */
function startReader(port) {
  port.onmessage = async ({ data: { file, options } }) => port.postMessage(await checkFile(file, options));
  channels.push(port);
}

/** What a tab has: the worker's interface, and shorthands for it. */
export async function openTab(policy = {}, startup = {}) {
  const policyJson =
    typeof policy === 'string'
      ? policy
      : JSON.stringify({ authorize: ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'], ...policy });
  const tab = {};
  const api = await createApi({ policyJson, threads: 1, ...startup }, ({ state, reader }) => {
    tab.state = state ?? tab.state;
    if (reader?.port) startReader(reader.port);
  });
  let lastSearch;
  return Object.assign(tab, {
    api,
    save: (...texts) => api.storeText(typed(texts.join('\n')), 'records'),
    /** Takes `{ name: content }`, and checks and stores them as one batch. */
    async drop(files) {
      api.closeBatch();
      api.addFiles(Object.entries(files).map(([name, content]) => ({ name, content: new Blob([content]) })));
      let result = await api.checkFiles({ run: 1, fragment: false, mode: 'records' });
      while (result.stored.isPending || result.awaitsLedger) result = await setTimeout(20).then(api.reconcileBatch);
      return result;
    },
    findings: async (text) => (await api.checkText(typed(text))).records.flatMap(({ findings }) => findings),
    codes: async (text) => (await tab.findings(text)).map(({ code }) => code),
    nodes: async () => (await api.chain(ALL, false)).items,
    held: async (list = 'review') => (await api.held(ALL, list)).items,
    /** Searches take turns, since a later one would overtake an earlier. */
    async found(query) {
      lastSearch = Promise.allSettled([lastSearch]).then(() => api.search(ALL, { ...ANYTHING, ...query }));
      return (await lastSearch).items.map(({ entry }) => entry.id);
    },
    events: async () => (await api.trail(ALL, 0)).items.toReversed(),
    declare: (...lines) => api.declare(new Blob([lines.join('\n')])),
    /** A backup comes as a blob, which is read here so that no test can overlook what is in it. */
    async export(request, method, staysOnSystem, { willDo = true } = {}) {
      const { content, ...result } = await api.export(request, method, { staysOnSystem, willDo });
      if (method === 'copied' && !result.needsAnswer) await api.copyEnded(true);
      return { ...result, text: content instanceof Blob ? await content.text() : content };
    },
    backup: async (staysOnSystem = true) => (await tab.export({ kind: 'backup' }, 'downloaded', staysOnSystem)).text,
    versions: async (id) => (await api.lookUp(id)).versions.map(({ version }) => version),
    restore: (text) => api.restore(new Blob([text])),
  });
}
