import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { mailWith } from '../../generator/mail-file.js';
import { idOfDay } from '../../generator/records.js';
import { SAMPLE, recordOfDay, swap, withValues } from '../../support/records.js';
import { COMMAND, aurigent, folderWith } from './command.js';

const ID = 'AR-2026-02-09-V1';
const secret = (day, accessClass) =>
  withValues({ SUBJECT: 'NIGHTJAR', ISSUED: 'NIGHTJAR' }, recordOfDay(day, null, { accessClass }));

async function serve(files) {
  const folder = folderWith(files);
  const args = [COMMAND, 'mcp', '--root', 'root', '--audit-log', 'log'];
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: folder, stderr: 'ignore' }));
  onTestFinished(() => client.close());
  const answers = [];
  async function call(name, input = {}) {
    const answer = await client.callTool({ name, arguments: input });
    answers.push(JSON.stringify(answer));
    return answer.isError ? answer.content[0].text : answer.structuredContent;
  }
  return { folder, client, call, answers };
}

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
