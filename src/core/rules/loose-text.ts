import { trimSpan } from '../parse/values.ts';
import { fieldPath } from '../record/fields.ts';
import { lineEndAt } from '../text/locator.ts';
import { quote } from '../wording.ts';
import type { RuleFunction } from './context.ts';

const UNKNOWN_LABEL = /\n *([A-Z][A-Z _]{2,30}):/;

/** Further lines under a field. */
export const textUnderFields: RuleFunction = (context) => {
  for (const { field, group, slot, value } of context.fields) {
    if (field.kind === 'line' && slot.end - value.end > 1) {
      const stray = trimSpan(context.text, value.end, slot.end);
      if (stray.text === '') continue;
      const message = `${quote(stray.text)} was left out: ${field.anchor} takes one line. A literal-minded extractor would take it into the value.`;
      context.report('STRAY_TEXT', { ...stray, path: fieldPath(field, group.index) }, message);
    } else if ((field.kind === 'text' || field.kind === 'list') && lineEndAt(context.text, value.start) < value.end) {
      const label = UNKNOWN_LABEL.exec(value.text);
      if (!label) continue;
      const start = value.start + label.index + 1;
      const message = `${label[1]} is not an anchor of this schema, so its line is part of ${field.anchor}.`;
      context.report(
        'LABEL_IN_VALUE',
        { start, end: start + label[0].length - 1, path: fieldPath(field, group.index) },
        message,
      );
    }
  }
};

export const textAfterDividers: RuleFunction = (context) => {
  const { record, text } = context;
  let closed = false;
  for (const { divider, start, end } of record.gaps) {
    if (divider.titleTouchesValue) {
      const title = trimSpan(text, divider.start, lineEndAt(text, divider.start));
      // After the last value it may be the title of the next record, which this system may not be allowed to read.
      const name = divider.start < record.contentEnd ? quote(title.text) : 'This line';
      context.report(
        'DIVIDER_TITLE',
        title,
        `${name} is underlined, so it is a title and not part of the value above it.`,
      );
    }
    const loose = trimSpan(text, divider.kind === 'closing' ? divider.start : start, end);
    if (loose.text === '' || closed) continue;
    if (divider.start < record.contentEnd) {
      context.report(
        'STRAY_TEXT',
        loose,
        `${quote(loose.text)} was left out: it follows a divider, and so belongs to no field.`,
      );
    } else {
      // Not quoted: it may be the title of a record that this system may not read.
      context.report(
        'CLOSING_TEXT',
        loose,
        'The text from here on follows the end of the record, and was not extracted.',
      );
      closed = true;
    }
  }
};

export const fieldsBeforeEntries: RuleFunction = (context) => {
  for (const { field, start, end } of context.record.orphans) {
    context.report(
      'STRAY_TEXT',
      { start, end },
      `${field.anchor} was left out: it comes before the first ENTRY ID, and so belongs to no entry.`,
    );
  }
};

export const doubtfulEnd: RuleFunction = (context) => {
  const { record, text, source, fields } = context;
  const start = record.doubtfulEnd;
  const body = start === undefined ? undefined : fields.find(({ value }) => value.start <= start && start < value.end);
  if (start === undefined || !body) return;
  const whose = source.isMail ? 'the sender’s own words' : 'closing matter';
  context.report(
    source.isMail ? 'LAYOUT_UNCERTAIN' : 'IMPLAUSIBLE_TEXT',
    { start, end: lineEndAt(text, start), path: fieldPath(body.field, body.group.index) },
    `From here on, the text was read as the end of the body, but may be ${whose}.`,
  );
};
