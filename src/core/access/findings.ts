import type { RuleContext, Target } from '../rules/context.ts';
import { lineEndAt, lineStartAt } from '../text/locator.ts';
import { listOf, quote } from '../wording.ts';
import { ACCESS_CLASSES, isAccessClass, shownClass, type AccessClass, type Classes } from './classes.ts';
import { stricterMarking, type Classification } from './classify.ts';
import type { Marking } from './markings.ts';

const PATH = 'record.access_class';

/** Why a record is handled as a class that its own field does not name. */
export type Cause = Marking['kind'] | 'origin' | 'mail' | 'copy' | 'house style';

/** None of these quotes the record, since they are also given for one that is denied. */
const CAUSES: Record<Cause, (name: string) => string> = {
  line: (name) => `A line here reads as the classification of ${name} text`,
  banner: (name) => `A banner here says ${name}`,
  furniture: (name) => `A header, footer, watermark or stamp says ${name}`,
  origin: (name) => `This text, or a piece that was pasted into it, came from a document that is handled as ${name}`,
  mail: (name) => `The mail or saved page that this came in is marked ${name}`,
  copy: (name) => `Another copy of this RECORD ID is ${name}`,
  'house style': (name) => `A line that the house style sets aside says ${name}`,
  footnote: (name) => `A note here is cited by a record that is ${name}`,
  'foreign entry': () => 'An entry of another record stands here without its header, so it could be RESTRICTED',
  unclassified: () => 'The record has no ACCESS CLASSIFICATION, so it could be RESTRICTED',
};

export const describeMixed = (cause: Cause, handledAs: AccessClass, stated: string): string =>
  `${CAUSES[cause](handledAs)}. The whole record is handled as ${handledAs}, though its field says ${stated}.`;

export const describeDenial = (cause: Cause, refused: AccessClass): string =>
  `${CAUSES[cause](refused)}. This system is not authorized for that class, so the record was not read.`;

function targetOf({ text, record }: RuleContext, { offset }: Marking): Target {
  const start = Math.max(record.start, lineStartAt(text, offset));
  return { start, end: lineEndAt(text, start), path: PATH };
}

export function reportMixedClassification(context: RuleContext, classification: Classification): void {
  const marking = stricterMarking(classification);
  if (!marking) return;
  const message = describeMixed(marking.kind, marking.accessClass, classification.stated[0] ?? '');
  context.report('CLASSIFICATION_MIXED', targetOf(context, marking), message);
}

function describeUnknown(value: string): string {
  if (value.includes('\ufffd')) return 'ACCESS CLASSIFICATION has characters that the file does not identify';
  const shown = shownClass(value);
  return shown === value || !isAccessClass(shown)
    ? `ACCESS CLASSIFICATION ${quote(shown === value ? shown : `${shown}…`)} is none of ${listOf(ACCESS_CLASSES)}`
    : `ACCESS CLASSIFICATION has more on its line than ${shown}, which makes it unknown`;
}

/** Reports `ACCESS_VIOLATION` if this system may not read the record, and says whether it did. */
export function reportDenial(context: RuleContext, { stated, markings }: Classification, authorize: Classes): boolean {
  const field = context.get('ACCESS CLASSIFICATION');
  const refused = stated.find((value) => !isAccessClass(value) || !authorize.includes(value));
  if (field && refused !== undefined) {
    const reason = isAccessClass(refused)
      ? `This system is not authorized for ${refused} records`
      : describeUnknown(refused);
    context.report('ACCESS_VIOLATION', context.atValue(field), `${reason}, so the record was not read.`);
    return true;
  }
  const marking = markings.find(({ accessClass }) => !authorize.includes(accessClass));
  if (!marking) return false;
  context.report('ACCESS_VIOLATION', targetOf(context, marking), describeDenial(marking.kind, marking.accessClass));
  return true;
}
