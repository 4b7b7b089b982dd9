const INVISIBLE = /[\ufeff\u200b\u2060\u00ad\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\ufffc]/g;
/** Site builders and mail templates pad empty paragraphs with these. They join nothing unless a letter or an emoji comes first. */
const IDLE_JOINERS =
  /(?<![\p{L}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}])(?:\u200c|\u200d|\u034f|\u2800|\u3164)+/gu;
/** Form feed, Office's soft break, and Unicode's own two. */
const OTHER_LINE_ENDS = /[\f\v\u2028\u2029]/g;
const NO_BREAK_SPACES = /[\u00a0\u2007\u202f]/g;
// A character that some step has to change or report. Most text holds none, and is then scanned only once. ASCII is ruled out
// first, which is faster than one class for all.
const NOT_PLAIN =
  /[^ -~](?<![\n\r\t\xa1-\xac\xae-\u02ff\u2010\u2012-\u2027\u2030-\u205e\u2070-\u20cf\u2100-\u2125\u212c-\u2328\u2500-\u2adb])/;

export const LINE_END = /\r\n|[\r\n\f\v\u2028\u2029]/g;

/** Whether a text needs nothing but its line ends normalized, and holds no control character or no-break space. */
export const isPlain = (text: string): boolean => !NOT_PLAIN.test(text);

export const withLineFeeds = (raw: string): string => (raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw);

/** Line ends become LF, characters that nobody sees are dropped, and the rest is composed (NFC). */
export function normalizeText(raw: string): string {
  const text = withLineFeeds(raw);
  if (isPlain(text)) return text;
  return text
    .replace(OTHER_LINE_ENDS, '\n')
    .replace(INVISIBLE, '')
    .replace(IDLE_JOINERS, '')
    .replaceAll('\u2011', '-')
    .normalize('NFC');
}

/** The index of the first character that `normalizeText` drops, or -1. */
export const firstInvisible = (raw: string): number =>
  raw.search(new RegExp(`${INVISIBLE.source}|${IDLE_JOINERS.source}`, 'u'));

/** Whether `normalizeText` drops the character. A soft hyphen aside, these are never drawn. */
export const isInvisible = (character: string): boolean =>
  character > '\u00ad' && character.replace(INVISIBLE, '') === '';

export const withPlainSpaces = (text: string): string => text.replace(NO_BREAK_SPACES, ' ');

export const collapseWhitespace = (text: string): string => text.replace(/\s+/g, ' ').trim();
