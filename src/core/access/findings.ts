import type { RuleContext, Target } from '../rules/context.ts';
import { lineEndAt, lineStartAt } from '../text/locator.ts';
import { listOf, quote } from '../wording.ts';
import { ACCESS_CLASSES, isAccessClass, shownClass, type Classes } from './classes.ts';
import { stricterMark, type Classification } from './classify.ts';
import type { Mark } from './marks.ts';

const PATH = 'record.access_class';

/** None of these quotes the record, since they are also given for one that is denied. */
const CAUSES: Record<Mark['kind'], (name: string) => string> = {
  line: (name) => `A line here reads as the classification of ${name} text`,
  banner: (name) => `A banner here says ${name}`,
  furniture: (name) => `A header, footer or watermark says ${name}`,
  origin: (name) => `The document that this text came from is handled as ${name}`,
  'foreign entry': () => 'An entry of another record stands here without its header, so it could be RESTRICTED',
  unclassified: () => 'The record has no ACCESS CLASSIFICATION, so it could be RESTRICTED',
};

function targetOf({ text, record }: RuleContext, { offset }: Mark): Target {
  const start = Math.max(record.start, lineStartAt(text, offset));
  return { start, end: lineEndAt(text, start), path: PATH };
}

export function reportMixedClassification(context: RuleContext, classification: Classification): void {
  const mark = stricterMark(classification);
  if (!mark) return;
  const { accessClass, kind } = mark;
  const message = `${CAUSES[kind](accessClass)}. The whole record is handled as ${accessClass}, though its field says ${classification.stated[0]}.`;
  context.report('CLASSIFICATION_MIXED', targetOf(context, mark), message);
}

function describeUnknown(value: string): string {
  const shown = shownClass(value);
  return shown === value || !isAccessClass(shown)
    ? `ACCESS CLASSIFICATION ${quote(shown === value ? shown : `${shown}…`)} is none of ${listOf(ACCESS_CLASSES)}`
    : `ACCESS CLASSIFICATION has more on its line than ${shown}, which makes it unknown`;
}

/** Reports `ACCESS_VIOLATION` if this system may not read the record, and says whether it did. */
export function reportDenial(context: RuleContext, { stated, marks }: Classification, authorize: Classes): boolean {
  const field = context.get('ACCESS CLASSIFICATION');
  const refused = stated.find((value) => !isAccessClass(value) || !authorize.includes(value));
  if (field && refused !== undefined) {
    const reason = isAccessClass(refused)
      ? `This system is not authorized for ${refused} records`
      : describeUnknown(refused);
    context.report('ACCESS_VIOLATION', context.atValue(field), `${reason}, so the record was not read.`);
    return true;
  }
  const mark = marks.find(({ accessClass }) => !authorize.includes(accessClass));
  if (!mark) return false;
  const message = `${CAUSES[mark.kind](mark.accessClass)}. This system is not authorized for that class, so the record was not read.`;
  context.report('ACCESS_VIOLATION', targetOf(context, mark), message);
  return true;
}
