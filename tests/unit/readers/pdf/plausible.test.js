import { expect, test } from 'vitest';
import { warnOfImplausibleText } from '../../../../src/readers/pdf/text/plausible.ts';

test.each([
  ['The operaQng cost falls.', true],
  ['The opera5ng cost falls.', true],
  ['It allows recalibra琀椀on by radio.', true],
  ['The buyer is !""#$%& of Ghent.', true],
  ['McKinsey sold an iPhone for 3 kWh.', false],
  ['自動運転のlidarとradarの実証実験を開始した。', false],
])('%s is implausible: %s', async (text, isWarned) => {
  const piece = { text };
  await warnOfImplausibleText([piece]);
  expect(piece.findings?.map(({ code }) => code)).toEqual(isWarned ? ['UNREADABLE_CHARACTERS'] : undefined);
});
