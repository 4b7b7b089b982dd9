import type { Fix } from '../findings/finding.ts';
import { count, quote } from '../wording.ts';
import type { ParsedField, RuleFunction, RuleContext } from './context.ts';

const RFC_4122 = /^[\da-f]{8}-[\da-f]{4}-[1-5][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i;
const UNUSUAL = /^(?:[\da-f]{8}-[\da-f]{4}-[6-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}(?:-0{4}){3}-0{12})$/i;
const TYPOGRAPHIC_DASHES = /[‐-―−]/g;

export const passesAsUuid = (text: string): boolean => RFC_4122.test(text) || UNUSUAL.test(text);

export function uuidFields(context: RuleContext): ParsedField[] {
  const signature = context.get('RECORD SIGNATURE');
  return [...(signature ? [signature] : []), ...context.inEntries('INGESTION ID')];
}

function faultOf(text: string): string {
  if (/^\{.*\}$/.test(text) && !text.startsWith('{{')) return 'it must not be in braces';
  if (text.search(TYPOGRAPHIC_DASHES) >= 0) return 'it has a typographic dash where a plain hyphen belongs';
  if (text.includes('\ufffd'))
    return 'one of its characters could not be read from the file, so the fault may not be its editor’s';
  const foreign = /[^\da-f-]/iu.exec(text);
  if (foreign) return `${quote(foreign[0])} at position ${foreign.index + 1} is not a hexadecimal digit (0–9, a–f)`;
  const digits = text.replaceAll('-', '').length;
  if (digits !== 32) return `it has ${count(digits, 'digit')} instead of 32`;
  if (!/^.{8}-.{4}-.{4}-.{4}-.{12}$/.test(text)) return 'hyphens must part its digits into groups of 8, 4, 4, 4 and 12';
  if (!/[1-8]/.test(text.charAt(14)))
    return `its third group starts with ${text.charAt(14)}, which is no UUID version (1 to 5)`;
  return `its fourth group starts with ${text.charAt(19)}, where the RFC 4122 variant has 8, 9, a or b`;
}

function repair(context: RuleContext, { value }: ParsedField): Fix | undefined {
  const plain = value.text.replace(/^\{(.*)\}$/, '$1').replace(TYPOGRAPHIC_DASHES, '-');
  return passesAsUuid(plain) ? { title: 'Write the UUID plainly', edits: [context.edit(value, plain)] } : undefined;
}

export const uuids: RuleFunction = (context) => {
  const seen = new Map<string, ParsedField>();
  for (const parsedField of uuidFields(context)) {
    const { text } = parsedField.value;
    const { anchor } = parsedField.field;
    const conforms = RFC_4122.test(text);
    if (!conforms && !UNUSUAL.test(text)) {
      const message =
        text === ''
          ? `${anchor} is empty. It needs a UUID.`
          : `${anchor} ${quote(text)} is not a valid UUID: ${faultOf(text)}.`;
      context.report('UUID_VALIDATION_FAILED', context.atValue(parsedField), message, repair(context, parsedField));
      continue;
    }
    if (!conforms) {
      const kind =
        text.charAt(14) === '0'
          ? 'the nil UUID, which identifies nothing'
          : `a version ${text.charAt(14)} UUID, which is newer than RFC 4122`;
      context.report(
        'UUID_UNUSUAL',
        context.atValue(parsedField),
        `${anchor} is ${kind}. A stricter extractor may reject it.`,
      );
    }
    const folded = text.toLowerCase();
    const earlier = seen.get(folded);
    if (earlier) {
      const message = `${anchor} is the same UUID as ${earlier.field.anchor} on line ${context.lineOf(earlier.value.start)}. Each needs its own.`;
      context.report('UUID_REUSED', context.atValue(parsedField), message);
    } else seen.set(folded, parsedField);
  }
};
