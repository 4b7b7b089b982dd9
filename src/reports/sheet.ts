// A conformance sheet as plain text, for a mail to the issuer.
import type { Fault, Result, Sheet } from '../core/conformance/sheet.ts';
import { VERSION } from '../core/version.ts';
import { count, listOf, placeOf } from '../core/wording.ts';
import { describeSide, titleOf } from './comparison.ts';
import { printable } from './escape.ts';

const RESULTS: readonly Result[] = ['not met', 'met', 'not tested'];

/** Such as “1 not met, 10 met, 3 not tested”. */
export const describeResults = ({ requirements }: Sheet): string =>
  RESULTS.map((wanted) => [requirements.filter(({ result }) => result === wanted).length, wanted] as const)
    .filter(([amount]) => amount > 0)
    .map((parts) => parts.join(' '))
    .join(', ');

export const describePlace = ({ file, line, page }: Fault['places'][number]): string =>
  [file, placeOf({ line, page, column: null })].filter(Boolean).join(', ');

export const describeOmitted = ({ omitted }: Sheet): string =>
  `${count(omitted, 'more fault or difference is', 'more faults and differences are')} in the full report.`;

function faultLines({ code, clause, field, message, places }: Fault, index: number): string[] {
  return [
    `${index + 1}. ${[field, code, clause ?? 'beyond the specification'].filter(Boolean).join(' · ')}`,
    `   ${message}`,
    ...places.flatMap((place) => [`   ${describePlace(place)}`, ...(place.quoted ? [`     > ${place.quoted}`] : [])]),
  ];
}

export function sheetAsText(sheet: Sheet): string {
  const { id, classes, files, faults, differences, oddOnes, omitted, requirements } = sheet;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines] : [];
  const differenceLines = differences.flatMap((one) => [
    `- ${titleOf(one)}`,
    ...files.map(({ name }, index) => `    ${name}: ${describeSide(one, index)}`),
  ]);
  const lines = [
    `Conformance sheet for ${id ?? 'a record without an ID'} (${listOf(classes)})`,
    `Requirements of schema v3.2: ${describeResults(sheet)}.`,
    ...section('FAULTS', faults.flatMap(faultLines)),
    ...section('DIFFERENCES BETWEEN THE FILES', differences.length > 0 ? [oddOnes, ...differenceLines] : []),
    ...(omitted > 0 ? ['', describeOmitted(sheet)] : []),
    ...section(
      'REQUIREMENTS',
      requirements.map(({ clause, text, result, note }) => `[${result}] ${clause}: ${text}.${note ? ` ${note}` : ''}`),
    ),
    ...section(
      'FILES',
      files.flatMap(({ name, sha256, verdict }) => [`${name}: ${verdict}`, ...(sha256 ? [`  SHA-256 ${sha256}`] : [])]),
    ),
    '',
    `Checked with Aurigent Validator ${VERSION}.`,
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
