import { allAgree, comparisonAsText, toComparison } from '../reports/comparison.ts';
import { toSafeJson } from '../reports/escape.ts';
import { BATCH_FLAGS, checkPaths } from './batch.ts';
import { outputTo } from './output.ts';
import { EXIT, oneOf, parse } from './usage.ts';

export async function runCompare(args: string[]): Promise<number> {
  const { values, positionals } = parse({ args, options: BATCH_FLAGS, allowPositionals: true });
  const format = oneOf('--format', values.format, ['text', 'json']);
  const write = outputTo(values.output);
  const documents = await checkPaths(positionals, values, { detail: true });
  const comparison = toComparison(documents);
  write([format === 'json' ? `${toSafeJson(comparison, 2)}\n` : comparisonAsText(documents)]);
  return allAgree(comparison) ? EXIT.passed : EXIT.failed;
}
