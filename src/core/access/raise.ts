// Some classes reach a record from outside its file: from another copy of it, from the mail that it came in, or from the
// document that an edit began with. They are applied here, after the check, and can deny and conceal what it let through.
import type { CheckedRecord, CheckedSource, Links, PlacedValue } from '../check/checked.ts';
import { createFinding, inReadingOrder, toFinding } from '../findings/finding.ts';
import { isAuthorized, isProtected, shownId, strictest, unionOf, type Classes } from './classes.ts';
import { concealed } from './conceal.ts';
import { describeDenial, describeMixed, type Cause } from './findings.ts';

export interface Raising {
  /** The further classes of a record or, without one, of a text in which none was found. */
  classesOf: (record?: CheckedRecord) => Classes;
  cause: Cause;
  authorize: Classes;
}

const asShown = (id: PlacedValue | undefined): PlacedValue | undefined => id && { ...id, value: shownId(id.value) };

const withShownIds = (links: Links): Links => ({
  ...links,
  id: asShown(links.id),
  preceding: asShown(links.preceding),
});

function raisedRecord(record: CheckedRecord, further: Classes, { cause, authorize }: Raising): CheckedRecord {
  if (further.every((name) => record.markedAs.includes(name))) return record;
  const markedAs = unionOf(record.markedAs, further);
  const classes = unionOf(record.classes, further);
  if (record.verdict === 'denied') return { ...record, classes, markedAs };

  const { accessClass, classPlace, firstLine, lastLine, lastValueLine, isDraft } = record;
  const at = { ...classPlace, path: 'record.access_class' };
  const refused = classes.find((name) => !authorize.includes(name));
  const id = record.id !== null && (refused || classes.some(isProtected)) ? shownId(record.id) : record.id;
  if (refused) {
    const findings = [createFinding('ACCESS_VIOLATION', describeDenial(cause, refused), at)];
    const places = { classPlace, firstLine, lastLine, lastValueLine };
    return {
      id,
      accessClass,
      classes,
      markedAs,
      isDraft,
      verdict: 'denied',
      findings,
      extraction: null,
      links: null,
      ...places,
    };
  }
  const handledAs = strictest(classes);
  const raised = { ...record, id, classes, markedAs };
  if (handledAs === strictest(record.classes) || !record.links) return raised;
  const others = record.findings.filter(({ code }) => code !== 'CLASSIFICATION_MIXED');
  const mixed = accessClass
    ? [createFinding('CLASSIFICATION_MIXED', describeMixed(cause, handledAs, accessClass), at)]
    : [];
  return { ...raised, links: withShownIds(record.links), findings: [...others, ...mixed].sort(inReadingOrder) };
}

/** The document, handled as further classes too. It is the same object if that changes nothing. */
export function raised<Document extends CheckedSource>(document: Document, raising: Raising): Document {
  const { unrecognized } = document;
  if (unrecognized) {
    const further = raising.classesOf();
    if (further.length === 0) return document;
    const classes = unionOf(unrecognized.classes, further);
    const isDenied = !isAuthorized(classes, raising.authorize);
    const findings = isDenied ? document.findings.map(toFinding) : document.findings;
    const markedAs = unionOf(unrecognized.markedAs, further);
    return concealed({ ...document, findings, unrecognized: { classes, markedAs, isDenied } });
  }
  const records = document.records.map((record) => raisedRecord(record, raising.classesOf(record), raising));
  const isUnchanged = records.every((record, index) => record === document.records[index]);
  return isUnchanged ? document : concealed({ ...document, records });
}
