import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idOfDay } from '../../../generator/records.js';
import { checkTexts, recordOfDay, withValues } from '../../../support/records.js';
import { runs } from './arbitraries.js';

const day = fc.noBias(fc.nat(5));
const link = fc.record({
  day,
  edition: fc.constantFrom('-V1', '-V2'),
  follows: fc.option(fc.tuple(day, fc.constantFrom('-V1', '-V2'))),
  status: fc.constantFrom('FINALIZED', 'FINALIZED', 'FINALIZED', 'SUPERSEDED', 'DRAFT'),
  sharesUuid: fc.boolean(),
});

function textOf({ day, edition, follows, status, sharesUuid }) {
  return withValues(
    {
      'PRECEDING RECORD': follows ? idOfDay(follows[0]).replace('-V1', follows[1]) : 'NONE',
      STATUS: status,
      ...(sharesUuid && { 'RECORD SIGNATURE': '11111111-2222-4333-8444-555555555555' }),
    },
    recordOfDay(day, null, { entries: 1 }).replaceAll('-V1', edition),
  );
}

const batchInTwoOrders = fc
  .uniqueArray(link, { minLength: 2, maxLength: 10, selector: ({ day, edition }) => day + edition })
  .map((links) => links.map(textOf))
  .chain((texts) => fc.tuple(fc.constant(texts), fc.shuffledSubarray(texts, { minLength: texts.length })));

const findingsById = (texts, known) =>
  Object.fromEntries(checkTexts(texts, { known }).map(({ records: [{ id, findings }] }) => [id, findings]));

test('breaks, forks, cycles and shared UUIDs are reported in the same words in any order of files', () => {
  const said = new Set();
  const property = fc.property(batchInTwoOrders, fc.array(day.map(idOfDay), { maxLength: 2 }), ([a, b], known) => {
    const found = findingsById(a, known);
    expect(findingsById(b, known.toReversed())).toEqual(found);
    for (const { code } of Object.values(found).flat()) said.add(code);
  });
  fc.assert(property, runs(200));
  expect([...said]).toEqual(expect.arrayContaining(['CHAIN_BROKEN', 'CHAIN_FORK', 'UUID_REUSED']));
});
