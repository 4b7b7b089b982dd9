import { afterEach, expect, test, vi } from 'vitest';
import { ACTIVE_SCHEMA } from '../../../src/core/check/schemas.ts';
import { describeFailure } from '../../../src/core/failure.ts';
import { check } from '../../../src/index.ts';
import { checkText } from '../../../src/pipeline/documents.ts';
import { PageReader } from '../../../src/readers/pdf/text/page.ts';
import { typewritten } from '../../generator/pdf-file.js';
import { SAMPLE } from '../../support/records.js';

function plantedBug() {
  throw new TypeError('Cannot read “orrery”\n    at orrery (orrery.js:1:2)');
}

function expectFailure({ findings, records }) {
  expect(records).toEqual([]);
  expect(findings).toMatchObject([
    {
      code: 'VALIDATOR_FAILED',
      message: expect.stringMatching(/TypeError at \S*plantedBug \(failure\.test\.js:\d+:\d+\)/),
    },
  ]);
  expect(findings[0].message).not.toMatch(/orrery|corrupt|\//i);
}

afterEach(() => vi.restoreAllMocks());

test('a bug in a rule is called the validator’s, with a stack that quotes nothing', async () => {
  vi.spyOn(ACTIVE_SCHEMA, 'rules', 'get').mockReturnValue([plantedBug]);
  expectFailure((await check([{ name: 'a.txt', content: SAMPLE }])).documents[0]);
  expectFailure(await checkText('Pasted text', SAMPLE, { authorize: ['EXECUTIVE'], fragment: false }));
});

test('so is one in the PDF reader', async () => {
  vi.spyOn(PageReader.prototype, 'read').mockImplementation(plantedBug);
  expectFailure((await check([{ name: 'a.pdf', content: typewritten(SAMPLE) }])).documents[0]);
});

test('a stack in the form of Firefox and Safari is read too', () => {
  const error = Object.assign(new TypeError('x'), {
    stack: 'rule@blob:http://host/0a1b:12:34\n@blob:http://host/0a1b:5:6\n',
  });
  expect(describeFailure(error)).toContain('TypeError at rule (0a1b:12:34) < anonymous (0a1b:5:6).');
});
