// Every finding's right and wrong example, as the registry gives them.
import { claimingPdf, numberedPdf } from '../../generator/witnessed-pdf.js';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allFindings } from '../../../src/core/check/to-report.ts';
import { FINDINGS, FINDING_CODES } from '../../../src/core/findings/registry.ts';
import { check } from '../../../src/index.ts';
import { mail, mailWith, plain } from '../../generator/mail-file.js';
import { objectOf, revised } from '../../generator/pdf-revision.js';
import { SAMPLE, findingsOf, recordOfDay, swap, withValues } from '../../support/records.js';

const fixture = (path) => readFileSync(new URL(`../../../fixtures/corpus/${path}`, import.meta.url));
const page = (markup) => `<!doctype html><pre>${markup}</pre>`;
const paragraphs = SAMPLE.replace(/.+/g, '<p>$&</p>');
const reworded = swap(SAMPLE, 'twelve', 'eleven');
const corrected = withValues({ VERSION: '1.1' }, reworded);
const accented = swap(SAMPLE, 'twelve', 'café');
const pdfa = fixture('pdf/libreoffice-pdfa.pdf');
const signed = fixture('../signed/rsa.pdf');
const docx = fixture('docx/runs.docx');

/** The files that stand for the examples that are descriptions: the right batch, then the wrong one. */
const DESCRIBED = {
  FINDINGS_OMITTED: [3, 1001].map((times) => [SAMPLE + 'STATUS: OLD\nand so on\n'.repeat(times)]),
  CHAIN_FORK: [2, 1].map((follows) => [recordOfDay(1), recordOfDay(2, 1), recordOfDay(3, follows)]),
  RECORD_CONFLICT: [corrected, reworded].map((copy) => [SAMPLE, copy]),
  ENTRIES_LOST: [3, 1].map((entries) => [
    recordOfDay(1),
    withValues({ VERSION: '1.1' }, recordOfDay(1, null, { entries })),
  ]),
  CORRECTION_REJECTED: [[SAMPLE], [SAMPLE, withValues({ DOMAIN: null }, corrected)]],
  EARLIER_VERSION: [[corrected], [SAMPLE, corrected]],
  DUPLICATE_RECORD: [[SAMPLE], [SAMPLE, page(SAMPLE)]],
  NO_RECORD: [[SAMPLE], [SAMPLE.replace(/^/gm, '> ')]],
  NO_TEXT_LAYER: [[pdfa], [fixture('pdf/scanned.pdf')]],
  FILE_ENCRYPTED: [[fixture('pdf/edit-locked.pdf')], [fixture('pdf/password.pdf')]],
  FILE_DAMAGED: [[pdfa], [pdfa.subarray(0, pdfa.length / 2)]],
  FILE_UNSUPPORTED: [[docx], [fixture('docx/word-97.doc')]],
  LIMIT_EXCEEDED: [[SAMPLE], [new Uint8Array(60 * 1024 * 1024)]],
  HIDDEN_TEXT: [[paragraphs], [swap(paragraphs, '<p>ISSUED', '<p hidden>STATUS: DRAFT</p><p>ISSUED')]],
  TRACKED_CHANGES: [[docx], [fixture('docx/tracked-changes.docx')]],
  PAGE_WITHOUT_TEXT: [[pdfa], [fixture('pdf/last-page-scanned.pdf')]],
  UNREADABLE_CHARACTERS: [[accented], [swap(accented, 'é', '\ufffd')]],
  LAYOUT_UNCERTAIN: [[paragraphs], [swap(paragraphs, 'twelve', '<s>ten</s> twelve')]],
  IMPLAUSIBLE_TEXT: ['company’s', 'company9s'].map((word) => [swap(paragraphs, 'twelve', word)]),
  PAGE_SEQUENCE: [2, 3].map((total) => [
    numberedPdf(
      SAMPLE,
      ['Page 1 of 2', 'Page 2 of 2'].map((foot) => foot.replace(/2$/, total)),
    ),
  ]),
  PDFA_CLAIM_FALSE: [[pdfa], [claimingPdf(SAMPLE)]],
  TEXT_SET_ASIDE: [[paragraphs], [`${swap(paragraphs, 'twelve', 'twelve<sup>1</sup>')}<p><sup>1</sup> So far.`]],
  ENCODING_GUESSED: [[accented], [Buffer.from(accented, 'latin1')]],
  INVISIBLE_CHARACTERS: [[SAMPLE], [swap(SAMPLE, 'twelve', 'twe\u200blve')]],
  NOT_PDFA: [[pdfa], [fixture('pdf/chromium-tagged.pdf')]],
  NOT_DELIVERY_FORMAT: [[page(SAMPLE)], [docx]],
  BARE_LABELS: [[SAMPLE], [swap(SAMPLE, 'STRUCTURE:', 'STRUCTURE\n')]],
  HOUSE_STYLE_APPLIED: [[SAMPLE], [swap(SAMPLE, 'STRUCTURE:', 'Continued overleaf\nSTRUCTURE:')]],
  MAIL_PARTS_SKIPPED: [[mail(plain(SAMPLE))], [mailWith({ 'a.txt': SAMPLE })]],
  SIGNED: [[pdfa], [signed]],
  SIGNATURE_UNCHECKED: [[signed], [fixture('../signed/ecdsa-other-curve.pdf')]],
  SIGNATURE_BROKEN: [[signed], [signed.with(signed.indexOf('twelve'), 0x54)]],
  CHANGED_AFTER_SIGNING: [[signed], [revised(signed, { 4: objectOf(signed, 4).replace('twelve', 'eleven') })]],
};

async function findingsIn(contents) {
  return allFindings(
    (
      await check(
        contents.map((content, index) => ({ name: `${index}`, content })),
        { bareLabels: true, houseStyle: { ignore: ['Continued overleaf'] } },
      )
    ).documents,
  );
}

test('the sample, which holds every other right example, has no finding', () => {
  expect(findingsOf(SAMPLE)).toEqual([]);
});

// No input gives VALIDATOR_FAILED. pipeline/failure.test.js plants a bug for it.
test.each(FINDING_CODES.filter((code) => !(code in DESCRIBED) && code !== 'VALIDATOR_FAILED'))(
  '%s: the wrong example gives it alone',
  (code) => {
    const { right, wrong, severity } = FINDINGS[code];
    expect(findingsOf(swap(SAMPLE, `\n${right}\n`, `\n${wrong}\n`))).toMatchObject([
      { code, severity, line: expect.any(Number), column: expect.any(Number) },
    ]);
  },
);

test.each(Object.entries(DESCRIBED))(
  '%s: the wrong files give it, and the right do not',
  async (code, [right, wrong]) => {
    const finding = expect.objectContaining({ code, severity: FINDINGS[code].severity });
    expect(await findingsIn(wrong)).toContainEqual(finding);
    const findings = await findingsIn(right);
    expect(findings).not.toContainEqual(finding);
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  },
);
