export const ACCESS_CLASSES = ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'] as const;
export type AccessClass = (typeof ACCESS_CLASSES)[number];

export const isAccessClass = (value: string): value is AccessClass =>
  (ACCESS_CLASSES as readonly string[]).includes(value);

/** Rule 08: such a record must not be redistributed beyond the system that received it. */
export const staysOnSystem = (accessClass: AccessClass): boolean => accessClass !== 'EXECUTIVE';

/** The class that a record is handled as. One that names none, or an unknown one, is RESTRICTED. */
export const handlingClass = (named: string | null): AccessClass =>
  named !== null && isAccessClass(named) ? named : 'RESTRICTED';

/** Of the classes that one record names, the one to report: copies are guarded by it. */
export const strictest = (named: readonly string[]): string | undefined =>
  ['RESTRICTED', 'INTERNAL'].find((name) => named.includes(name)) ?? named[0];
