// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a customer would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
// The second needs the bundled CMaps.
const PDFS = ['libreoffice-pdfa.pdf', 'predefined-cmap.pdf'].map((file) => join(ROOT, 'fixtures/corpus/pdf', file));

const CONSUMER = `
import { check, toCsv, type Report } from '${name}';

export async function verdictOf(content: Uint8Array): Promise<string | undefined> {
  const report: Report = await check([{ name: 'a.pdf', content }], { authorize: ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'] });
  const record = report.documents[0]?.records[0];
  if (record?.verdict === 'accepted') record.extraction?.entry[0]?.entity satisfies string[] | undefined;
  // @ts-expect-error The types are real: were they \`any\`, this would pass.
  record?.verdict satisfies number | undefined;
  return toCsv(report) && record?.verdict;
}
`;

// `npm run` describes this checkout in the environment, which must not steer the installs elsewhere.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([key]) => !/^(?:npm_(?:package|lifecycle|config_local_prefix)|GIT_)/.test(key)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const npm = (cwd, ...args) =>
  env.npm_execpath ? run(cwd, process.execPath, env.npm_execpath, ...args) : run(cwd, 'npm', ...args);

/** A repository of the files as they are now, so that uncommitted changes are tried and dist/ is left alone. */
function snapshot(folder) {
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  run(folder, 'git', 'init', '--quiet');
  run(folder, 'git', 'add', '--all');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  run(folder, 'git', ...identity, 'commit', '--quiet', '--message', 'Snapshot');
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
}

function checkCommand(project) {
  const aurigent = (...args) => npm(project, 'exec', '--no', '--', 'aurigent', ...args);
  assert.equal(aurigent('--version').trim(), version);
  for (const pdf of PDFS) {
    const [{ format, records }] = JSON.parse(aurigent('check', '--format', 'json', pdf)).documents;
    assert.deepEqual([format, records[0].verdict], ['pdf', 'accepted']);
  }
}

async function checkPage(project) {
  const command = join(project, 'node_modules', name, 'dist/node/cli.js');
  const server = spawn(process.execPath, [command, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const [address] = /http:\S+/.exec(line);
    assert.ok((await (await fetch(address)).text()).includes('id="policy"'), 'The page has no policy block');
    for (const file of ['service-worker.js', 'manifest.webmanifest'])
      assert.equal((await fetch(address + file, { method: 'HEAD' })).status, 200, file);
  } finally {
    server.kill();
  }
}

async function checkIntranetAndAssistant(project) {
  const command = join(project, 'node_modules', name, 'dist/node/cli.js');
  writeFileSync(join(project, 'policy.json'), '{ "authorize": ["EXECUTIVE"] }');
  const page = execFileSync(process.execPath, [command, 'page', '--policy', 'policy.json'], {
    cwd: project,
    maxBuffer: 1e8,
  });
  assert.ok(page.includes('{"authorize":["EXECUTIVE"],'), 'The page lacks its policy');

  const client = new Client({ name: 'package-test', version });
  const args = [command, 'mcp', '--root', join(ROOT, 'fixtures/signed')];
  await client.connect(new StdioClientTransport({ command: process.execPath, args }));
  const { structuredContent } = await client
    .callTool({ name: 'check_files', arguments: { paths: ['rsa.pdf'] } })
    .finally(() => client.close());
  assert.ok(
    structuredContent.items[0].findings.some(({ code }) => code === 'SIGNED'),
    'The server checked no signature',
  );
}

function checkLibrary(project) {
  writeFileSync(join(project, 'consumer.ts'), CONSUMER);
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', 'consumer.ts'];
  execFileSync(process.execPath, [tsc, ...options], { cwd: project, stdio: 'inherit' });
  const script = `import('./consumer.js').then(({ verdictOf }) => verdictOf(fs.readFileSync(process.argv[1]))).then(console.log)`;
  assert.equal(run(project, process.execPath, '-e', script, PDFS[0]), 'accepted\n');
}

const scratch = mkdtempSync(join(tmpdir(), 'aurigent-package-'));
try {
  const repository = join(scratch, 'repository');
  snapshot(repository);
  npm(repository, 'pack', '--silent', '--pack-destination', scratch);
  const sources = { tarball: join(scratch, `${name}-${version}.tgz`), git: `git+${pathToFileURL(repository)}` };
  for (const [kind, source] of Object.entries(sources)) {
    const project = join(scratch, kind);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
    npm(project, 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
    checkCommand(project);
    await checkPage(project);
    await checkIntranetAndAssistant(project);
    checkLibrary(project);
    console.log(
      `Installed from ${kind}: the command reads PDFs, the page is served and written, the MCP server answers, the library has its types.`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
