import { readFile } from 'node:fs/promises';
import { parsePolicy, type Policy } from '../core/access/policy.ts';
import { parseSuppliedIds } from '../core/chain/supplied-ids.ts';
import { count } from '../core/wording.ts';
import { textOfFile } from '../pipeline/documents.ts';
import { houseStyleIn, readHouseStyle } from './house-style.ts';
import { readIdLists } from './id-lists.ts';
import { outputTo } from './output.ts';
import { EXIT, UsageError, failedTo, parse, warn } from './usage.ts';

/** The page is all ASCII, so that no server's charset can spoil it. With no `<`, nothing can end the block early. */
const forBlock = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -;=-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const blockOf = (id: string): RegExp => new RegExp(`(<script type="application/json" id="${id}">)([^<]*)`);

const withBlock = (page: string, id: string, value: unknown): string =>
  page.replace(blockOf(id), (_, opening: string) => `${opening}\n${forBlock(value)}\n`);

/** The file is the policy as JSON, or a deployed page whose policy, known IDs and house style are to be kept. */
async function readDeployment(path: string): Promise<{ policy: Policy; knownIds?: string; houseStyle?: string }> {
  const text = textOfFile(await readFile(path).catch(failedTo(`read ${path}`)));
  const { policy, fault } = parsePolicy(blockOf('policy').exec(text)?.[2] ?? text);
  if (fault) throw new UsageError(`${path} is no valid policy. ${fault}`);
  return { policy, knownIds: blockOf('known-ids').exec(text)?.[2], houseStyle: blockOf('house-style').exec(text)?.[2] };
}

function keptIds(json: string, path: string): string[] {
  const ids = parseSuppliedIds(json);
  if (!ids) throw new UsageError(`The known IDs in ${path} cannot be read. Give a list of them with --known.`);
  if (ids.length > 0) warn(`Kept ${count(ids.length, 'known ID')} of ${path}. --known would replace them.`);
  return ids;
}

/** Everyone who opens the page gets this list, so nothing goes in that is not plainly an ID. */
async function readIds(paths: readonly string[]): Promise<string[]> {
  const lists = await readIdLists(paths);
  for (const { path, ids, others, isRecord } of lists) {
    if (isRecord) throw new UsageError(`${path} is a record, not a list of IDs.`);
    if (ids.length === 0 && others.length > 0)
      throw new UsageError(`${path} holds no ID. An ID has the form AR-YYYY-MM-DD-Vn.`);
    if (others.length > 0)
      warn(`${path}: passed over ${count(others.length, 'line')} with no ID, from line ${others[0]?.line}.`);
  }
  return [...new Set(lists.flatMap(({ ids }) => ids))].sort();
}

export async function runPage(args: string[]): Promise<number> {
  const { values } = parse({
    args,
    options: {
      policy: { type: 'string' },
      known: { type: 'string', multiple: true },
      'house-style': { type: 'string' },
      output: { type: 'string' },
    },
  });
  const write = outputTo(values.output);
  let page = await readFile(new URL('../index.html', import.meta.url), 'utf8').catch(failedTo('read the built page'));
  if (values.policy !== undefined) {
    const { policy, knownIds, houseStyle } = await readDeployment(values.policy);
    page = withBlock(page, 'policy', policy);
    if (knownIds !== undefined && !values.known) page = withBlock(page, 'known-ids', keptIds(knownIds, values.policy));
    if (houseStyle !== undefined && values['house-style'] === undefined)
      page = withBlock(page, 'house-style', houseStyleIn(houseStyle, `The block in ${values.policy}`));
  }
  if (values['house-style'] !== undefined)
    page = withBlock(page, 'house-style', await readHouseStyle(values['house-style']));
  if (values.known) page = withBlock(page, 'known-ids', await readIds(values.known));
  if (process.stdout.isTTY && values.output === undefined)
    throw new UsageError('The page is several megabytes. Send it to a file: aurigent page --output index.html');
  write([page]);
  return EXIT.passed;
}
