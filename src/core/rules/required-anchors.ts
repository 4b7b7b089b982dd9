import type { Fix } from '../findings/finding.ts';
import { bareLabelOf } from '../parse/bare-labels.ts';
import type { Absence, Group } from '../parse/model.ts';
import type { NearMiss, Slip } from '../parse/near-miss.ts';
import { anchorAt } from '../record/anchors.ts';
import { FIELD, fieldPath, type Field } from '../record/fields.ts';
import { listOf } from '../wording.ts';
import type { RuleFunction, RuleContext } from './context.ts';

const SLIPS: Record<Slip, string> = {
  tab: 'is indented with a tab',
  indent: 'is indented by more than two spaces',
  marks: 'has other marks around it',
  case: 'is not in capitals',
  spelling: 'is spelt differently',
  colon: 'needs a colon straight after its name',
};

function describe(context: RuleContext, { written, field, slips, start }: NearMiss): string {
  const where = `on line ${context.lineOf(start)}`;
  const faults = listOf(slips.map((slip) => SLIPS[slip]));
  return written === field.anchor
    ? `${written} ${where} is not read as an anchor: it ${faults}.`
    : `${written} ${where} looks like ${field.anchor}, but ${faults}.`;
}

function repair(context: RuleContext, miss: NearMiss): Fix {
  const underscored = context.record.header.slots.some((slot) => slot.underscored) || miss.written.includes('_');
  const anchor = `${underscored ? miss.field.anchor.replace(' ', '_') : miss.field.anchor}:`;
  return {
    title: `Write ${anchor}`,
    edits: [{ line: context.lineOf(miss.start), text: `${anchor} ${miss.value}`.trimEnd() }],
  };
}

const isBareLabel = ({ text }: RuleContext, { start, end }: NearMiss): boolean =>
  bareLabelOf(text.slice(start, end)) !== undefined;

/** Inside a body, an anchor is only text, so correcting its spelling would not help. */
const standsInBody = ({ field, start }: NearMiss, group: Group): boolean =>
  field.kind !== 'body' && group.slots.some((slot) => slot.field.kind === 'body' && slot.start < start);

/** Where the field belongs: at the first anchor that should follow it, or else at the last that should precede it. */
function expectedAt(group: Group, field: Field): number {
  const next = group.slots.find((slot) => slot.field.rank > field.rank && slot.field.scope === field.scope);
  return (next ?? group.slots.at(-1) ?? group).start;
}

function describeAbsence({ source }: RuleContext, field: Field, group: Group): string {
  const advice = `Add a line that starts with “${field.anchor}:”`;
  if (group.index >= 0) return `Entry ${group.index + 1} has no ${field.anchor}. ${advice}.`;
  if (field.scope === 'entry') return 'The record has no entries. It needs at least one, starting with “ENTRY ID:”.';
  return source.setAside.some(({ text }) => text.includes(`${field.anchor}:`))
    ? `${field.anchor} stands only in a page header or footer, which is no part of the record. ${advice} to the text.`
    : `The record has no ${field.anchor}. ${advice}.`;
}

function reportAbsence(context: RuleContext, { field, group, nearMisses, literal }: Absence): void {
  const path = fieldPath(field, Math.max(0, group.index));
  const [miss, rival] = nearMisses;
  if (miss) {
    const target = { start: miss.labelStart, end: miss.labelStart + miss.written.length, path };
    const fix = rival || standsInBody(miss, group) ? undefined : repair(context, miss);
    const isBare = isBareLabel(context, miss);
    const message =
      describe(context, miss) + (isBare ? ' If the record was issued so, allow bare labels (--bare-labels).' : '');
    const finding = context.report('ANCHOR_NOT_FOUND', target, message, fix);
    if (finding && isBare) finding.isBareLabel = true;
  } else if (literal) {
    const home = field.scope === 'record' ? 'the first ENTRY ID' : 'DEFINITION';
    const message = `${field.anchor} on line ${context.lineOf(literal.start)} stands inside a body, where it is only text. Move it above ${home}.`;
    context.report('ANCHOR_NOT_FOUND', context.atAnchor(literal, group), message);
  } else {
    const start = expectedAt(group, field);
    context.report('ANCHOR_NOT_FOUND', { start, end: start, path }, describeAbsence(context, field, group));
  }
}

/** A fragment may lack anchors, but one that was nearly written has run into the value above it. */
function reportAbsorbedNearMiss(context: RuleContext, miss: NearMiss, group: Group): void {
  const host = group.slots.find(({ start, end }) => start < miss.start && miss.start < end);
  const mayBeProse = (miss.slips.includes('colon') && !isBareLabel(context, miss)) || miss.slips.includes('indent');
  if (!host || host.field.kind === 'line' || mayBeProse) return;
  const message = `${describe(context, miss)} It was read as part of ${host.field.anchor}.`;
  const fix = standsInBody(miss, group) ? undefined : repair(context, miss);
  context.report('STRAY_TEXT', { ...miss, path: fieldPath(host.field, group.index) }, message, fix);
}

function noteBareLabels(context: RuleContext): void {
  const bare = context.fields.find(({ field, slot }) => field.kind === 'body' && !anchorAt(context.text, slot.start));
  if (!bare) return;
  const message = 'Body labels with no colon were read as anchors, first here. The specification requires the colon.';
  context.report('BARE_LABELS', context.atAnchor(bare.slot, bare.group), message);
}

export const requiredAnchors: RuleFunction = (context) => {
  noteBareLabels(context);
  if (context.fragment) {
    for (const { nearMisses, group } of context.absences) {
      if (nearMisses[0]) reportAbsorbedNearMiss(context, nearMisses[0], group);
    }
    return;
  }
  for (const absence of context.absences) reportAbsence(context, absence);
  for (const parsedField of context.fields) {
    const isId = parsedField.field === FIELD['RECORD ID'] || parsedField.field === FIELD['ENTRY ID'];
    if (isId && parsedField.value.text === '') {
      context.report(
        'ANCHOR_NOT_FOUND',
        context.atValue(parsedField),
        `${parsedField.field.anchor} is empty, which counts as missing.`,
      );
    }
  }
};
