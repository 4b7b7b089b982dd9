import { classKeyOf } from '../../core/access/classes.ts';

/** One change of the editor's text. */
export interface Edit {
  text: string;
  /** Nothing of the text before is left. */
  replacesAll?: boolean;
  isUndo?: boolean;
  isRedo?: boolean;
  /** What was pasted or dragged in, and the line at which it begins. */
  brought?: { text: string; line: number };
  /** A record was brought in before or after all that was there. */
  addsRecord?: boolean;
}

const RECORD_ID_LINE = /^ {0,2}RECORD[ _]ID:(.*)$/gm;

/** The IDs that a text names, by `classKeyOf`. A glance, for deciding at once what a paste is. */
export const idsNamedIn = (text: string): string[] =>
  [...text.matchAll(RECORD_ID_LINE)].map(([, id = '']) => classKeyOf(id.trim()));

export const namesRecord = (text: string): boolean => text.search(RECORD_ID_LINE) >= 0;
