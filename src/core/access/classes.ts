export const ACCESS_CLASSES = ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'] as const;
export type AccessClass = (typeof ACCESS_CLASSES)[number];

/** Every class that a record is handled as, strictest first. A system must be authorized for all of them. */
export type Classes = readonly AccessClass[];

const STRICTEST_FIRST: Classes = ['RESTRICTED', 'INTERNAL', 'EXECUTIVE'];

export const isAccessClass = (value: string): value is AccessClass =>
  (ACCESS_CLASSES as readonly string[]).includes(value);

/** Rule 08: such a record must not be redistributed beyond the system that received it. */
export const isProtected = (accessClass: AccessClass): boolean => accessClass !== 'EXECUTIVE';

export function unionOf(...lists: Classes[]): AccessClass[] {
  const union: AccessClass[] = [];
  for (const name of STRICTEST_FIRST)
    for (const list of lists) if (list.includes(name) && !union.includes(name)) union.push(name);
  return union;
}

/** Of no class at all, it is RESTRICTED. */
export const strictest = (classes: Classes): AccessClass => unionOf(classes)[0] ?? 'RESTRICTED';

export const isAuthorized = (classes: Classes, authorize: Classes): boolean =>
  classes.every((name) => authorize.includes(name));

/** The class that a value of ACCESS CLASSIFICATION stands for. An absent or unknown one is RESTRICTED. */
export const classOfValue = (value: string | null): AccessClass =>
  value !== null && isAccessClass(value) ? value : 'RESTRICTED';

const LONGEST_SHOWN = 40;
const ID_FORM = /AR-\d{4}-\d{2}-\d{2}-V\d+/i;

const clipped = (text: string): string =>
  text.length <= LONGEST_SHOWN ? text : [...text.slice(0, LONGEST_SHOWN * 2)].slice(0, LONGEST_SHOWN).join('');

/**
 * What may be shown of a protected record's ID. A record that has lost its line breaks is all inside its first value,
 * so `AR-2026-02-09-V1 VERSION: 1.0 …` is shown as `AR-2026-02-09-V1`.
 */
export const shownId = (id: string): string => clipped((ID_FORM.exec(id) ?? /\S+/.exec(id))?.[0] ?? '');

/** A class belongs to a RECORD ID under this key, which is the same for a protected copy and an open one. */
export const classKeyOf = (id: string): string => shownId(id).toUpperCase();

/** What may be shown of a classification: `RESTRICTED - staff only` is shown as `RESTRICTED`. */
export const shownClass = (value: string): string => clipped(/[\p{L}\p{N}]+/u.exec(value)?.[0] ?? '');

/** The class of a record in a report. A report of release 1.0 has only the record's own field to go by. */
export const handledAs = (record: { handled_as?: AccessClass; access_class: string | null }): AccessClass =>
  record.handled_as ?? classOfValue(record.access_class);
