import type { SavedParts } from '../html/saved-parts.ts';
import { unionOf, type Classes } from '../../core/access/classes.ts';
import { classesMarkedIn } from '../../core/access/classify.ts';
import { classesNamedIn } from '../../core/access/marking-words.ts';
import { normalizeText } from '../../core/text/normalize.ts';

/** One part of a mail or of a saved web page. */
export interface MailPart {
  /** Unique within its message, and with no folder in it. */
  name: string;
  bytes: Uint8Array;
  /** A body is the message's own text. An accessory, such as a logo or a signature, cannot hold a record. */
  role: 'body' | 'attachment' | 'accessory';
  /** It is something that a page shows or uses, such as a picture or a style sheet. */
  isResource?: boolean;
  /** Its text, where the mail says more about the encoding than the bytes do. */
  text?: string;
  hasUnknownEncoding?: boolean;
  /** It is a web page that a browser saved, and so has no sender. */
  isSavedPage?: boolean;
  /** Of a body. The format of an attachment comes from its content. */
  format?: 'text' | 'html';
  /** The same for bodies that are meant to say the same. */
  alternative?: object;
  /** The style sheets and frames that were saved with it. */
  saved?: SavedParts;
  /** It is a mail, though it may lack the headers that would show it. */
  isMail?: boolean;
}

export interface Message {
  parts: MailPart[];
  /** What its subject and its label headers mark it with. */
  classes: Classes;
}

/** Headers that a classification tool writes. Those of a mail program's own folders and of spam filters say nothing. */
const LABEL_HEADER = /^(?!x-gm)(?!.*spam).*(?:classif|marking|sensitivity|label)/i;

/** Takes the subject and the headers decoded. */
export function classesOfMessage(subject: string, headers: readonly { key: string; value: string }[]): Classes {
  const labels = headers.filter(({ key }) => LABEL_HEADER.test(key)).map(({ value }) => value.replaceAll('_', ' '));
  return unionOf(classesMarkedIn(`Subject: ${normalizeText(subject)}`), ...labels.map(classesNamedIn));
}

/** Gives out names that differ, and that cannot be taken for paths. */
export function partNamer(): (wanted: string) => string {
  const taken = new Map<string, number>();
  return (wanted) => {
    const name = wanted.replace(/[/\\]/g, '_').slice(-200);
    const uses = (taken.get(name) ?? 0) + 1;
    taken.set(name, uses);
    return uses === 1 ? name : name.replace(/(\.\w+)?$/, ` (${uses})$1`);
  };
}
