import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mailWith } from '../../generator/mail-file.js';
import { idOfDay } from '../../generator/records.js';
import { SAMPLE, recordOfDay, swap, withValues } from '../../support/records.js';
import { COMMAND, aurigent, folderWith } from './command.js';
import { serve } from './mcp-client.js';

const ID = 'AR-2026-02-09-V1';
const secret = (day, accessClass) =>
  withValues({ SUBJECT: 'NIGHTJAR', ISSUED: 'NIGHTJAR' }, recordOfDay(day, null, { accessClass }));

test('five typed, read-only tools check, search, fetch and explain', async () => {
  const long = swap(SAMPLE, 'twelve', 'twelve '.repeat(2000));
  const { client, call, folder } = await serve({
    'root/a.txt': long,
    'root/b/3.txt': recordOfDay(3, 2),
    'root/bad.txt': withValues({ ISSUED: null }, recordOfDay(5)),
  });
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual([
    'check_files',
    'search_entries',
    'get_entry',
    'check_chain',
    'explain_finding',
  ]);
  for (const tool of tools)
    expect(tool).toMatchObject({ annotations: { readOnlyHint: true }, outputSchema: { type: 'object' } });

  expect(await call('check_files', { paths: ['.'], limit: 2 })).toMatchObject({
    summary: '2 accepted, 1 rejected',
    total: 3,
    next_offset: 2,
  });
  expect(await call('check_files', { paths: ['.'], offset: 2 })).toMatchObject({
    items: [{ file: 'bad.txt', findings: [{ code: 'ANCHOR_NOT_FOUND' }] }],
    next_offset: null,
  });
  expect(
    await call('search_entries', { query: '"night working"', geography: 'netherlands', from: '2026-01-01' }),
  ).toMatchObject({ items: [{ id: `${ID}-E2` }] });
  expect((await call('search_entries', { query: 'night working', to: '2026-01-01', entity: 'orrery h' })).total).toBe(
    0,
  );

  const first = await call('get_entry', { id: `${ID}-E1` });
  const rest = await call('get_entry', { id: `${ID}-E1`, offset: first.next_offset });
  expect([first.text.length, rest.next_offset]).toEqual([8000, null]);
  expect((first.text + rest.text).match(/twelve/g)).toHaveLength(2000);

  expect(await call('check_chain')).toMatchObject({
    is_whole: false,
    items: [{ record_id: idOfDay(3), code: 'CHAIN_BROKEN' }],
  });
  writeFileSync(join(folder, 'root/2.txt'), recordOfDay(2));
  expect(await call('check_chain')).toMatchObject({ is_whole: true, records: 3 });
  expect(await call('explain_finding', { code: 'chain_broken' })).toMatchObject({ severity: 'warning' });

  expect(await call('explain_finding', { code: 'NO_SUCH' })).toContain('is not a finding code');
  expect(await call('get_entry', { id: ID })).toContain('is no ENTRY ID');
  expect(await call('search_entries', { limit: 5000 })).toContain('limit');
});

test('no tool gives the text of a protected record or of a file outside the root, and denials are logged', async () => {
  const { folder, call, answers } = await serve({
    'root/restricted.txt': secret(1, 'RESTRICTED'),
    'root/internal.eml': mailWith({ 'a.txt': secret(2, 'INTERNAL') }),
    'root/next.txt': recordOfDay(3, 2),
    'root-2/outside.txt': secret(4, 'EXECUTIVE'),
  });
  symlinkSync(join(folder, 'root-2/outside.txt'), join(folder, 'root/link.txt'));
  symlinkSync(join(folder, 'root-2'), join(folder, 'root/folder'));
  symlinkSync(join(folder, 'root'), join(folder, 'root/loop'));

  expect((await call('search_entries', { query: 'nightjar' })).total).toBe(0);
  expect((await call('check_files', { paths: ['.'] })).summary).toBe('1 accepted, 2 denied');
  expect(await call('get_entry', { id: `${idOfDay(1)}-E1` })).toContain('ACCESS_VIOLATION');
  expect(await call('get_entry', { id: `${idOfDay(4)}-E1` })).toContain('No active entry');
  expect(await call('check_chain')).toMatchObject({ is_whole: true, denied: 2, items: [] });
  expect(await call('check_files', { paths: ['.'], authorize: ['RESTRICTED'] })).toContain('authorize');
  for (const path of [
    'link.txt',
    'folder/outside.txt',
    '../root-2',
    join(folder, 'root-2/outside.txt'),
    '../nothing',
    'a\0',
  ])
    expect(await call('check_files', { paths: [path] })).toBe(`${path} does not exist, or is outside the root folder.`);

  expect(answers.join()).not.toMatch(/NIGHTJAR/);
  const logged = readFileSync(join(folder, 'log'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).record_id);
  expect(logged).toEqual([2, 1, 2, 1, 1].map(idOfDay));
});

test.each([
  [['--authorize', 'RESTRICTED'], 'Unknown option'],
  [['--root', 'nowhere'], 'no such file or folder'],
])('mcp %j does not start', (flags, cause) => {
  expect(aurigent(['mcp', ...flags])).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('a folder of unreadable files is no whole chain', async () => {
  const { call } = await serve({ 'root/a.pdf': '%PDF-1.7 cut short', 'root/b.pdf': '%PDF-1.7 cut short too' });
  expect(await call('check_chain')).toMatchObject({ is_whole: false, records: 0, unreadable: 2 });
});

const manyFiles = () =>
  Object.fromEntries(Array.from({ length: 400 }, (_, day) => [`root/${day}.txt`, recordOfDay(day)]));

test('a long call tells its progress, and one that was cancelled holds up no other', async () => {
  const { client, call } = await serve(manyFiles());
  const cancelling = new AbortController();
  const request = { name: 'check_chain', arguments: {} };
  const onprogress = ({ progress, total }) => cancelling.abort(`${progress} of ${total}`);
  await expect(client.callTool(request, { signal: cancelling.signal, onprogress })).rejects.toThrow('1 of 400');
  expect(await call('check_chain')).toMatchObject({ records: 400 });
});

test('it ends when its client goes away in the middle of a call', async () => {
  const server = spawn(process.execPath, [COMMAND, 'mcp', '--root', join(folderWith(manyFiles()), 'root')]);
  const tell = (message) => server.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  const clientInfo = { name: 'test', version: '1' };
  tell({ id: 1, method: 'initialize', params: { protocolVersion: '2025-06-18', capabilities: {}, clientInfo } });
  await once(server.stdout, 'data');
  tell({ method: 'notifications/initialized' });
  tell({ id: 2, method: 'tools/call', params: { name: 'check_chain', arguments: {}, _meta: { progressToken: 1 } } });
  await once(server.stdout, 'data');
  let later = '';
  server.stdout.on('data', (chunk) => (later += chunk));
  server.stdin.end();
  expect(await once(server, 'close')).toEqual([0, null]);
  expect(later).not.toContain('is_whole');
});

// Permissions do not hold for root, or on Windows.
test.skipIf(!process.getuid?.())('a file that could not be opened is tried again', async () => {
  const { folder, call } = await serve({ 'root/a.txt': SAMPLE });
  chmodSync(join(folder, 'root/a.txt'), 0);
  expect(await call('check_chain')).toMatchObject({ records: 0, unreadable: 1 });
  chmodSync(join(folder, 'root/a.txt'), 0o644);
  expect(await call('check_chain')).toMatchObject({ records: 1, unreadable: 0 });
});
