import { fieldPath, type AnchorName } from '../fields.ts';
import { splitList } from '../parse/values.ts';
import { quote } from '../wording.ts';
import type { Present, Rule } from './context.ts';

const PLACEHOLDER =
  /\b(?:TBD|TODO|FIXME|XXX{1,40}|[Ll]orem ipsum|LOREM IPSUM)\b|\{\{[^{}\n]{0,120}\}\}|[[<](?:[Ii]nsert|INSERT|[Ee]nter|ENTER|[Pp]laceholder|PLACEHOLDER|TB[AC]|TK|tbd|todo)\b[^\]>\n]{0,120}[\]>]/;
// Within a sentence these could be names or questions.
const WHOLE_VALUE = /^(?:tb[acd]|todo|\?{3,20})\.?$/i;

/** An empty or unfinished value of these has a finding, or a meaning, of its own. */
const JUDGED_ELSEWHERE = new Set<AnchorName>([
  'RECORD SIGNATURE',
  'INGESTION ID',
  'STATUS',
  'SCHEMA VERSION',
  'ACCESS CLASSIFICATION',
]);
const MAY_BE_EMPTY = new Set<AnchorName>(['PRECEDING RECORD']);

const placeholderIn = (text: string): RegExpExecArray | null => PLACEHOLDER.exec(text) ?? WHOLE_VALUE.exec(text);

/** Whether a field has a real value, and so is worth checking for its form. */
export const isFilledIn = (present: Present | undefined): present is Present =>
  present !== undefined && present.value.text !== '' && !placeholderIn(present.value.text);

export const unfinishedValues: Rule = (context) => {
  for (const present of context.fields) {
    const { field, group, value } = present;
    if (JUDGED_ELSEWHERE.has(field.anchor)) continue;
    if (
      value.text === '' ||
      (field.kind === 'list' && value.text.startsWith(';') && splitList(value.text).length === 0)
    ) {
      const countsAsMissing = field.key === 'id' && !context.fragment;
      if (!countsAsMissing && !MAY_BE_EMPTY.has(field.anchor)) {
        context.report('EMPTY_VALUE', context.atValue(present), `${field.anchor} has no value.`);
      }
      continue;
    }
    const mark = placeholderIn(value.text);
    if (!mark) continue;
    const start = value.start + mark.index;
    const target = { start, end: start + mark[0].length, path: fieldPath(field, group.index) };
    context.report('PLACEHOLDER', target, `${field.anchor} still holds the placeholder ${quote(mark[0])}.`);
  }
};
