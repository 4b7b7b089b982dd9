#!/usr/bin/env node
import { describeFailure } from '../core/failure.ts';
import { VERSION } from '../core/version.ts';
import { writeOutput } from './output.ts';
import { EXIT, HELP, UsageError, oneOf, parse, warn } from './usage.ts';

function print(output: string | object): number {
  writeOutput([typeof output === 'string' ? output : `${JSON.stringify(output, null, 2)}\n`]);
  return EXIT.passed;
}

async function prepareFor(args: readonly string[]): Promise<void> {
  const has = (ending: RegExp): boolean => args.some((arg) => ending.test(arg));
  if (has(/\.(?:pdf|html?|docx|eml|msg)$/i))
    (await import('./reader-process.ts')).prepareReader({ expectsPdf: has(/\.pdf$/i) });
}

/** Each command loads only what it needs. */
async function run([command, ...args]: string[]): Promise<number> {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (command === 'help' || [command, ...flags].some((arg) => arg === '--help' || arg === '-h')) return print(HELP);
  switch (command) {
    case 'check':
      await prepareFor(args);
      return (await import('./check.ts')).runCheck(args);
    case 'compare':
      await prepareFor(args);
      return (await import('./compare.ts')).runCompare(args);
    case 'serve':
      return (await import('./serve.ts')).runServe(args);
    case 'page':
      return (await import('./page.ts')).runPage(args);
    case 'mcp':
      return (await import('./mcp/server.ts')).runMcp(args);
    case 'rules': {
      const { values } = parse({ args, options: { format: { type: 'string', default: 'text' } } });
      const { listRules, rulesAsText } = await import('../reports/rules.ts');
      return print(oneOf('--format', values.format, ['text', 'json']) === 'json' ? listRules() : rulesAsText());
    }
    case 'schema':
      parse({ args });
      return print((await import('../core/report.ts')).reportJsonSchema());
    case '--version':
      return print(`${VERSION}\n`);
    case undefined:
      process.stderr.write(HELP);
      return EXIT.usage;
    default:
      throw new UsageError(`“${command}” is not a command. See aurigent --help.`);
  }
}

// A reader such as `head` may close the pipe early, which is no fault. A full disk is.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`aurigent: Cannot write the report: ${error.message}`);
  process.exit(EXIT.usage);
});

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  warn(error instanceof UsageError ? error.message : describeFailure(error));
  process.exitCode = EXIT.usage;
}
