import { anchorAt } from '../anchors.ts';
import { FIELD, fieldPath } from '../fields.ts';
import { lineStartAt } from '../locator.ts';
import { nearMissAt, nearMissesIn } from '../parse/near-miss.ts';
import type { AnchorToken } from '../parse/scan.ts';
import { listOf } from '../wording.ts';
import type { Rule, RuleContext } from './context.ts';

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

export const anchorsInBodies: Rule = (context) => {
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

const ANCHORS_OF_A_BLOCK = 5;

/** An entry or a record that is indented or quoted as a whole has no anchors, and would join a body in silence. */
export const shiftedBlocks: Rule = (context) => {
  const { text } = context;
  for (const { field, group, slot, value } of context.fields) {
    if (field.kind !== 'body' || !value.text.includes('ID:')) continue;
    const shifted = [...nearMissesIn(text, slot)].filter(({ labelStart }) => anchorAt(text, labelStart));
    const fields = new Set(shifted.map((miss) => miss.field));
    const id = shifted.find((miss) => miss.field.key === 'id');
    if (!id || fields.size < ANCHORS_OF_A_BLOCK) continue;
    const message = `A whole ${id.field.scope} is indented or quoted here, so it was read as part of the ${field.anchor} above it.`;
    context.report('ANCHOR_IN_BODY', { ...(shifted[0] ?? id), path: fieldPath(field, group.index) }, message);
  }
};
