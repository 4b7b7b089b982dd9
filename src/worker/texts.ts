import { allFindings, settle } from '../core/batch.ts';
import { declaredOnly } from '../core/chain/known.ts';
import type { CheckedDocument } from '../core/checked.ts';
import { applyFixes } from '../core/fixes.ts';
import { examineText } from '../pipeline/documents.ts';
import type { Keeper } from './keeper.ts';
import type { Keep, Saving, TextToCheck } from './protocol.ts';

/** One repair can uncover the next, as when quoting hid a misspelt anchor. */
const MOST_ROUNDS = 10;

export function examineTyped(keeper: Keeper, request: TextToCheck): Promise<CheckedDocument> {
  const { name = 'Pasted text', text, fragment, sample } = request;
  const authorize = keeper.policy.authorize.filter((each) => sample?.authorize.includes(each) ?? true);
  return examineText(name, text, { authorize, fragment, detail: true });
}

export async function checkText(keeper: Keeper, request: TextToCheck): Promise<CheckedDocument> {
  const examined = [await examineTyped(keeper, request)];
  const [document] = request.sample
    ? settle(examined, declaredOnly([]), keeper.settings.disabled)
    : await keeper.settle(examined);
  return document as CheckedDocument;
}

export async function keepText(keeper: Keeper, request: TextToCheck, keep: Keep): Promise<Saving> {
  const saving: Saving = { results: {}, fault: null };
  if (!request.sample)
    await keeper.keep([await examineTyped(keeper, request)], request.fragment ? 'denials' : keep, saving);
  return saving;
}

export async function fixAll(keeper: Keeper, request: TextToCheck): Promise<string> {
  let { text } = request;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const findings = allFindings([await examineTyped(keeper, { ...request, text })]);
    const fixes = findings.flatMap(({ code, fix }) => (fix && !keeper.settings.disabled.includes(code) ? fix : []));
    if (fixes.length === 0) break;
    text = applyFixes(text, fixes);
  }
  return text;
}
