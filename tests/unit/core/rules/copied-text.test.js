// What copying and saving bring into a plain text.
import { expect, test } from 'vitest';
import { SAMPLE, codesOf, recordOf, swap } from '../../../support/records.js';

const LAST_BODY = recordOf(SAMPLE).extraction.entry.at(-1).body.effect;
const endingIn = (body) => recordOf(swap(SAMPLE, LAST_BODY, body));

test.each([
  ['UTF-8 read as Windows-1252', 'The firmâ€™s debt grows.'],
  ['UTF-8 read in a console', 'It costs Γé¼2 million.'],
  ['an HTML entity', 'Research &amp; development slows.'],
  ['a loose accent', 'The plant in Malm¨o closes.'],
  ['a spreadsheet’s quotes', '"It is called ""final"".\nIt is not."'],
  ['a site’s buttons', 'It closes.\n\nApplaud\nBookmark\nGet the app\nMore from the desk\nThe desk is a unit.'],
  ['a menu on one line', 'It closes.\n\nHome About Contact Privacy'],
  ['a site’s offer', 'It closes.\nSubscribe to our newsletter for more.'],
  ['a line of page furniture', 'The plant closes\nContinued on next page\nin May.'],
])('%s is named, and left as it is', (_, body) => {
  const record = endingIn(body);
  expect(codesOf(record)).toEqual(['IMPLAUSIBLE_TEXT']);
  expect(record.extraction.entry.at(-1).body.effect).toBe(body);
});

test.each([
  'R&D slows at AT&T; São Paulo gains.',
  '"Final" is what they call "it".',
  'Next: home search share',
  'The firm´s château is sold.',
  'Four ports gain:\nOslo\nRiga\nKiel\nHull',
  'They gain.\n- Oslo\n- Riga\n- Kiel\n- Hull',
])('%s is as its author typed it', (body) => {
  expect(codesOf(endingIn(body))).toEqual([]);
});
