import { garbledEncoding, mayBeGarbled, quotedCell } from '../proofreading/copies.ts';
import {
  foreignTail,
  looseEnd,
  looseNumbers,
  nextEntrysTitle,
  offer,
  pageFurniture,
  stopsInMidPhrase,
} from '../proofreading/phrases.ts';
import type { Proofreader } from '../proofreading/stumble.ts';
import { gluedWords, signForLetter, wordInPieces } from '../proofreading/words.ts';
import { fieldPath } from '../record/fields.ts';
import { quote } from '../wording.ts';
import type { ParsedField, RuleContext, RuleFunction } from './context.ts';

/** Plain text is taken as its author typed it, so there only what copying or saving brought along counts. */
const FOR_DOCUMENTS = [signForLetter, wordInPieces, gluedWords, stopsInMidPhrase, looseNumbers, offer];

const never = (): boolean => false;
const listedFrom =
  (start: number, listed: ReadonlySet<number>) =>
  (index: number): boolean =>
    listed.has(start + index);

function proofread(
  context: RuleContext,
  { field, group, value }: ParsedField,
  proofreaders: readonly Proofreader[],
): void {
  const { isWord, listed } = context.source;
  const about = { field, isWord, isListed: listed.size === 0 ? never : listedFrom(value.start, listed) };
  for (const proofreader of proofreaders) {
    const stumble = proofreader(value.text, about);
    if (!stumble) continue;
    const start = value.start + stumble.index;
    context.report(
      'IMPLAUSIBLE_TEXT',
      { start, end: start + stumble.words.length, path: fieldPath(field, group.index) },
      `In ${field.anchor}, ${quote(stumble.words)} ${stumble.fault}. Compare it with the original.`,
    );
  }
}

/** Reads the finished values as a person would. It changes none. */
export const proofreading: RuleFunction = (context) => {
  const { source, record, fields, text } = context;
  const own = text.slice(record.start, record.contentEnd);
  const proofreaders = [
    pageFurniture,
    ...(mayBeGarbled(own) ? [garbledEncoding] : []),
    ...(source.isFormatted ? FOR_DOCUMENTS : [quotedCell]),
  ];
  for (const parsedField of fields) proofread(context, parsedField, proofreaders);
  const last = fields.at(-1);
  const knowsLists = source.isFormatted && source.pages.length === 0;
  for (const effect of context.inEntries('EFFECT')) {
    if (effect === last && record.doubtfulEnd !== undefined) continue;
    const named = effect === last ? foreignTail : nextEntrysTitle(effect.group.index + 2);
    proofread(context, effect, [
      (value, about) => named(value, about) ?? (knowsLists ? looseEnd(value, about) : undefined),
      ...(effect === last && !source.isFormatted ? [offer] : []),
    ]);
  }
};
