import { splitList } from '../parse/values.ts';
import { fieldPath, type AnchorName } from '../record/fields.ts';
import { quote } from '../wording.ts';
import type { ParsedField, RuleFunction } from './context.ts';

const PLACEHOLDER =
  /\b(?:TBD|TODO|FIXME|XXX{1,40}|[Ll]orem ipsum|LOREM IPSUM)\b|\{\{[^{}\n]{0,120}\}\}|[[<](?:[Ii]nsert|INSERT|[Ee]nter|ENTER|[Pp]laceholder|PLACEHOLDER|TB[AC]|TK|tbd|todo)\b[^\]>\n]{0,120}[\]>]/;
/** Every match of the pattern holds one of these. They open with rare characters, and so are quick to rule out. */
const TRACES = ['BD', 'TODO', 'XME', 'XXX', 'psum', 'PSUM', '{{', '[', '<'];
// Within a sentence these could be names or questions.
const WHOLE_VALUE = /^(?:tb[acd]|todo|\?{3,20})\.?$/i;

/** An empty or unfinished value of these has a finding, or a meaning, of its own. */
const CHECKED_ELSEWHERE = new Set<AnchorName>([
  'RECORD SIGNATURE',
  'INGESTION ID',
  'STATUS',
  'SCHEMA VERSION',
  'ACCESS CLASSIFICATION',
]);
const MAY_BE_EMPTY = new Set<AnchorName>(['PRECEDING RECORD']);

const asWholeValue = (text: string): RegExpExecArray | null =>
  text.length <= 5 || text.charAt(0) === '?' ? WHOLE_VALUE.exec(text) : null;

const placeholderIn = (text: string): RegExpExecArray | null => PLACEHOLDER.exec(text) ?? asWholeValue(text);

/** Whether a field has a real value, and so is worth checking for its form. */
export const isFilledIn = (parsedField: ParsedField | undefined): parsedField is ParsedField =>
  parsedField !== undefined && parsedField.value.text !== '' && !placeholderIn(parsedField.value.text);

export const unfinishedValues: RuleFunction = (context) => {
  const written = context.text.slice(context.record.start, context.record.end);
  const findMark = TRACES.some((trace) => written.includes(trace)) ? placeholderIn : asWholeValue;
  for (const parsedField of context.fields) {
    const { field, group, value } = parsedField;
    const isEmpty =
      value.text === '' ||
      (field.kind === 'list' && value.text.charAt(0) === ';' && splitList(value.text).length === 0);
    const mark = findMark(value.text);
    if ((!isEmpty && !mark) || CHECKED_ELSEWHERE.has(field.anchor)) continue;
    if (!mark) {
      const countsAsMissing = field.key === 'id' && !context.fragment;
      if (!countsAsMissing && !MAY_BE_EMPTY.has(field.anchor)) {
        context.report('EMPTY_VALUE', context.atValue(parsedField), `${field.anchor} has no value.`);
      }
      continue;
    }
    const start = value.start + mark.index;
    const target = { start, end: start + mark[0].length, path: fieldPath(field, group.index) };
    context.report('PLACEHOLDER', target, `${field.anchor} still holds the placeholder ${quote(mark[0])}.`);
  }
};
