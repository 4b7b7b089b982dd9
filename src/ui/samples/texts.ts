import RECORD from './record.txt?raw';

export { RECORD };

/** The sample record with some of its text replaced. */
export const changed = (...replacements: [from: string, to: string][]): string =>
  replacements.reduce((text, [from, to]) => text.replace(from, to), RECORD);

/** The sample record as issued on another day of February 2026, with UUIDs of its own. */
export const issuedOn = (day: string, precedingDay: string): string =>
  RECORD.replaceAll('2026-02-09', `2026-02-${day}`)
    .replace('RECORD: NONE', `RECORD: AR-2026-02-${precedingDay}-V1`)
    .replace(/[\da-f]{2}(?=[\da-f]{6}-)/g, day);

export const WHOLE_CHAIN = [RECORD, issuedOn('16', '09')].join('\n');
export const BROKEN_CHAIN = [RECORD, issuedOn('16', '09'), issuedOn('28', '23')].join('\n');

export const SAMPLES = [
  { title: 'A conforming record', hint: 'Two entries, and nothing to report', text: RECORD },
  {
    title: 'A record with faults',
    hint: 'Four slips, each with a one-click fix',
    text: changed(
      ['RETENTION PERIOD', 'RETENSION PERIOD'],
      ['6f1d2c84-93ab-4e57-8c10-5be7a94d02f3', '{6f1d2c84-93ab-4e57-8c10-5be7a94d02f3}'],
      ['ISSUED: 2026-02-09', 'ISSUED: 9 February 2026'],
      ['SUBJECT CLASS: APPROVAL', 'Subject class: APPROVAL'],
    ),
  },
  { title: 'A chain with a gap', hint: 'Three records, and a missing delivery', text: BROKEN_CHAIN },
  {
    title: 'A restricted record',
    hint: 'See what happens when you copy it',
    text: changed(['CLASSIFICATION: EXECUTIVE', 'CLASSIFICATION: RESTRICTED']),
  },
];
