import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, vi } from 'vitest';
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

/** What a tab has: the worker's interface, and shorthands for it. */
export async function openTab(policy = {}) {
  const policyJson =
    typeof policy === 'string'
      ? policy
      : JSON.stringify({ authorize: ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'], ...policy });
  const tab = {};
  const api = await createApi({ policyJson, threads: 1 }, ({ state }) => (tab.state = state ?? tab.state));
  return Object.assign(tab, {
    api,
    save: (...texts) => api.keepText(typed(texts.join('\n')), 'records'),
    findings: async (text) => (await api.checkText(typed(text))).records.flatMap(({ findings }) => findings),
    codes: async (text) => (await tab.findings(text)).map(({ code }) => code),
    nodes: async () => (await api.chain(ALL, false)).items,
    held: async (list = 'review') => (await api.held(ALL, list)).items,
    found: async (query) => (await api.search(ALL, { ...ANYTHING, ...query })).items.map(({ entry }) => entry.id),
    events: async () => (await api.trail(ALL, 0)).items.toReversed(),
    declare: (...lines) => api.declare(new Blob([lines.join('\n')])),
    backup: async (staysOnSystem = true) => (await api.export({ kind: 'backup' }, 'downloaded', staysOnSystem)).text,
    restore: (text) => api.restore(new Blob([text])),
  });
}
