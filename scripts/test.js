// Runs the stages of `npm test` side by side, and prints each one's output when it ends.
import { spawn } from 'node:child_process';

const started = performance.now();
const failures = [];

function run(script) {
  const stage = spawn(`npm run --silent ${script}`, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [stage.stdout, stage.stderr]) stream.on('data', (chunk) => output.push(chunk));
  return new Promise((resolve) =>
    stage.on('close', (code) => {
      const seconds = Math.round((performance.now() - started) / 1000);
      console.log(
        `\n── ${script} ${code === 0 ? 'passed' : 'FAILED'}, ${seconds} s from the start\n${Buffer.concat(output)}`,
      );
      if (code !== 0) failures.push(script);
      resolve(code === 0);
    }),
  );
}

/** The browser tests leave the processor idle while they wait, so the other stages take turns beside them. */
async function runOthers(built) {
  await run('lint');
  await run('check');
  if (await built) await run('test:unit');
}

// The package's test builds the type declarations.
const built = Promise.all([run('build:page'), run('build:node')]).then((stages) => stages.every(Boolean));
await Promise.all([built.then((isBuilt) => isBuilt && run('test:page')), runOthers(built)]);
if (failures.length > 0) console.error(`Failed: ${failures.join(', ')}`);
process.exitCode = failures.length > 0 ? 1 : 0;
