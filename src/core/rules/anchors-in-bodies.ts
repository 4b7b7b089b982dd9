import type { Slot } from '../parse/model.ts';
import { nearMissAt, nearMissesIn } from '../parse/near-miss.ts';
import type { AnchorToken } from '../parse/scan.ts';
import { FIELD, FIELDS, fieldPath, type AnchorName, type Field } from '../record/fields.ts';
import { lineEndAt, lineStartAt } from '../text/locator.ts';
import { listOf } from '../wording.ts';
import type { RuleFunction, RuleContext } from './context.ts';

type Run = [AnchorToken, ...AnchorToken[]];

/** Anchors on consecutive lines are one quotation. So is all the rest, once an entry without its ID has begun. */
function runsOf(literals: readonly AnchorToken[]): Run[] {
  const runs: Run[] = [];
  for (const token of literals) {
    const run = runs.at(-1);
    if (run && (run.at(-1)?.end === token.start - 1 || isLostEntry(run))) run.push(token);
    else runs.push([token]);
  }
  return runs;
}

const isLostEntry = (run: Run): boolean => run[0].field === FIELD['INGESTION ID'] && run.length >= 4;

function reportLostEntry(context: RuleContext, run: Run, host: string, path: string): void {
  const miss = nearMissAt(context.text, lineStartAt(context.text, run[0].start - 1));
  const consequence = `so a whole entry was read as part of the ${host} above it.`;
  if (miss?.field === FIELD['ENTRY ID']) {
    const fix = { title: 'Write ENTRY ID:', edits: [context.edit(miss, `ENTRY ID: ${miss.value}`)] };
    context.report(
      'ANCHOR_IN_BODY',
      { ...miss, path },
      `${miss.written} is not written as the anchor “ENTRY ID:”, ${consequence}`,
      fix,
    );
  } else {
    context.report('ANCHOR_IN_BODY', { ...run[0], path }, `No ENTRY ID comes before this INGESTION ID, ${consequence}`);
  }
}

export const anchorsInBodies: RuleFunction = (context) => {
  const explained = new Set(context.fragment ? [] : context.absences.map(({ literal }) => literal));
  for (const entry of context.record.entries) {
    for (const { field, literals } of entry.slots) {
      if (!literals) continue;
      const path = fieldPath(field, entry.index);
      for (const run of runsOf(literals.filter((token) => !explained.has(token)))) {
        if (isLostEntry(run)) {
          reportLostEntry(context, run, field.anchor, path);
          continue;
        }
        const names = listOf([...new Set(run.map((token) => token.field.anchor))]);
        const message = `${names} ${run.length > 1 ? 'stand' : 'stands'} inside ${field.anchor}, and so ${run.length > 1 ? 'are' : 'is'} read as part of its text.`;
        context.report('ANCHOR_IN_BODY', { start: run[0].start, end: run[0].valueStart, path }, message);
      }
    }
  }
};

const LABELS_OF_A_BLOCK = 5;
const ID_LABEL = /(?:RECORD|ENTRY|INGESTION)[\s>_]*ID/i;
const LABEL = new RegExp(`(${FIELDS.map(({ anchor }) => anchor.replace(' ', '[\\s>_]+')).join('|')})\\** ?:`, 'gi');

interface Label {
  field: Field;
  start: number;
}

/** Labels in the middle of lines count only in their canonical order, since prose may mention any of them. */
function joinedLabelsIn(text: string, slot: Slot): Label[] {
  const literals = new Set(slot.literals?.map(({ valueStart }) => valueStart));
  let run: Label[] = [];
  for (const { 0: label, 1: name = '', index } of text.slice(slot.valueStart, slot.end).matchAll(LABEL)) {
    const field = FIELD[name.toUpperCase().replace(/[\s>_]+/, ' ') as AnchorName];
    const start = slot.valueStart + index;
    if (literals.has(start + label.length)) continue;
    const step = field.rank - (run.at(-1)?.field.rank ?? NaN);
    run = [...(step === 1 || step === 2 ? run : []), { field, start }];
    if (run.length === LABELS_OF_A_BLOCK) return run;
  }
  return [];
}

/** Each label needs a colon or a line of its own. Counting those is far faster than looking for labels. */
function hasRoomForBlock(body: string): boolean {
  let lines = 1;
  for (let end = body.indexOf('\n'); end >= 0; end = body.indexOf('\n', end + 1)) if (body[end + 1] !== '\n') lines++;
  return lines >= LABELS_OF_A_BLOCK || body.includes(':');
}

/** A record or entry whose labels are indented, quoted, in lower case or run together would join a body in silence. */
export const swallowedBlocks: RuleFunction = (context) => {
  const { text } = context;
  for (const { field, group, slot, value } of context.fields) {
    if (field.kind !== 'body' || !hasRoomForBlock(value.text) || !ID_LABEL.test(value.text)) continue;
    const atLineStarts = [...nearMissesIn(text, slot)];
    const isBlock = new Set(atLineStarts.map((miss) => miss.field)).size >= LABELS_OF_A_BLOCK;
    const labels = isBlock ? atLineStarts : joinedLabelsIn(text, slot);
    if (!labels[0]) continue;
    const { start } = labels[0];
    const scope = labels.some((label) => label.field.scope === 'record') ? 'record' : 'entry';
    context.report(
      'ANCHOR_IN_BODY',
      { start, end: lineEndAt(text, start), path: fieldPath(field, group.index) },
      `A whole ${scope} is indented or quoted here, or its labels are not written as anchors. It was read as part of the ${field.anchor} above it.`,
    );
  }
};
