import { expect, test } from 'vitest';
import { savedText, withMoreProvenance } from '../../../src/ui/validate/state/editor-text.ts';
import * as go from '../../../src/ui/validate/state/transitions.ts';
import { NO_WORK, hasUnsavedEdits, textIn } from '../../../src/ui/validate/state/work.ts';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { documentOf } from '../../support/records.js';

const OPEN = record(1);
const SECRET = record(2, { access: 'RESTRICTED' });
const ALONE = { hasTable: false };
const IN_TABLE = { hasTable: true };

const textOf = (state) => textIn(state.work);
const pasted = (text, origin) => go.textOpened(NO_WORK, text, origin);
const shown = (state, index, text) => go.fileShown(state, { index, record: 0, document: documentOf(text) });
const dropped = (text) => shown(go.filesOpened(NO_WORK, [{ name: 'a' }, { name: 'b' }]), 0, text);
const mended = () => go.edited(dropped(rejected(1)), { text: OPEN }, IN_TABLE);

test('an edit of a file is its mend, and a correction of what the file said', () => {
  const state = mended();
  expect(state.work.kind).toBe('mend');
  expect(textOf(state)).toMatchObject({ name: 'Edited copy of 0.txt', originals: [rejected(1)], isUnsaved: true });
});

test('a mend stays through another row, fragment mode and a change of access', () => {
  const away = shown(mended(), 1, SECRET);
  expect(away.work.kind).toBe('file');
  const back = shown(go.accessChanged(go.fragmentSet(away, 'on')), 0, rejected(1));
  expect(textOf(back).text).toBe(OPEN);
  expect(back.putAside).toEqual([]);
});

test('a copy that is left unchanged is no mend', () => {
  const begun = go.mendBegun(dropped(OPEN), true);
  expect([begun.work.batch.mends.size, shown(begun, 1, SECRET).work.batch.mends.size]).toEqual([1, 0]);
});

test('new work puts unsaved edits aside, with their batch, and only those', () => {
  expect(go.textOpened(dropped(OPEN), 'word').putAside).toEqual([]);
  const before = mended();
  const replaced = go.textOpened(before, 'word');
  expect(go.resumed(replaced, replaced.putAside[0])).toMatchObject({ work: before.work, putAside: [] });
});

test('saving settles the edits that it had, and no later ones', () => {
  const stored = { results: { added: 1 }, fault: null };
  const save = (state) => go.withTexts(state, (text) => savedText(text, OPEN, stored));
  expect(hasUnsavedEdits(save(mended()).work)).toBe(false);
  const typedOn = save(go.edited(mended(), { text: `${OPEN}More.` }, IN_TABLE));
  expect(textOf(typedOn)).toMatchObject({ isUnsaved: true, stored: undefined, originals: [rejected(1), OPEN] });
});

test('a whole new text corrects a stored version only if it was opened for that, and names no other record', () => {
  const originalsAfter = (state, text) => textOf(go.edited(state, { text, replacesAll: true }, ALONE)).originals;
  const correction = pasted(OPEN, { correctsIds: [idOf(1)] });
  const reworded = record(1, { word: 'egret' });
  expect(originalsAfter(correction, reworded)).toEqual([OPEN]);
  expect(originalsAfter(correction, SECRET)).toEqual([]);
  expect(originalsAfter(pasted(OPEN), reworded)).toEqual([]);
  expect([reworded, SECRET, 'word'].map((text) => go.isAnotherGo(correction, text, false))).toEqual([
    true,
    false,
    false,
  ]);
});

test('a record that is pasted beside another corrects nothing', () => {
  expect(textOf(go.edited(pasted(OPEN), { text: OPEN + SECRET, addsRecord: true }, ALONE)).originals).toEqual([]);
});

test('a text keeps the class that it came with, through an edit, and through replacing it and undoing that', () => {
  const lowered = go.edited(pasted(SECRET), { text: record(2) }, { ...ALONE, checked: documentOf(SECRET) });
  expect(textOf(lowered).provenance.classes).toEqual(['RESTRICTED']);
  const replaced = go.edited(lowered, { text: OPEN, replacesAll: true }, ALONE);
  expect(textOf(replaced).provenance).toMatchObject({ classes: [], classesById: { [idOf(2)]: ['RESTRICTED'] } });
  const undone = go.edited(replaced, { text: record(2), replacesAll: true, isUndo: true }, ALONE);
  expect(textOf(undone).provenance.classes).toEqual(['RESTRICTED']);
});

test('the author of a new record may open it up', () => {
  const draft = pasted(SECRET, { isAsDelivered: false });
  expect(
    textOf(go.edited(draft, { text: record(2) }, { ...ALONE, checked: documentOf(SECRET) })).provenance.classes,
  ).toEqual([]);
});

test('typing conceals nothing, but denied text that is brought in does, and the edits before it are put aside', () => {
  const typedIn = go.edited(pasted(OPEN), { text: `${OPEN}More.` }, ALONE);
  expect(textOf(typedIn).concealsDenied).toBe(false);
  const state = go.deniedTextBrought(go.edited(typedIn, { text: `${OPEN}More.${SECRET}` }, ALONE), textOf(typedIn));
  expect(textOf(state).concealsDenied).toBe(true);
  expect(state.putAside.map((work) => work.text.text)).toEqual([`${OPEN}More.`]);
});

test('fragment mode that was taken up for one result ends with it', () => {
  const modeAfter = (fragment) => go.textOpened(go.fragmentSet(NO_WORK, fragment), OPEN).fragment;
  expect([modeAfter('for now'), modeAfter('on')]).toEqual(['off', 'on']);
});

test('undoing a paste takes its class away again, and redoing it brings the class back', () => {
  const withPiece = `${OPEN}A secret.`;
  const brought = go.edited(pasted(OPEN), { text: withPiece, brought: { text: 'A secret.', line: 27 } }, ALONE);
  const raised = go.withTexts(brought, (text) =>
    withMoreProvenance(text, { classes: ['RESTRICTED'], classesById: {}, doubts: [] }),
  );
  const undone = go.edited(raised, { text: OPEN, isUndo: true }, ALONE);
  const redone = go.edited(undone, { text: withPiece, isRedo: true }, ALONE);
  expect([raised, undone, redone].map((state) => textOf(state).provenance.classesById[idOf(1)])).toEqual([
    ['RESTRICTED'],
    undefined,
    ['RESTRICTED'],
  ]);
});
