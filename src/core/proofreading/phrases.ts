// Text that has gone missing from a value, or has come into it from the page, the site or the mail around it.
import { lineEndAt } from '../text/locator.ts';
import { endsSentence } from '../text/sentences.ts';
import { firstMatch, type Proofreader } from './stumble.ts';

/** “Page 2 of 4” as a whole line, or at the end of a short one after a bar or a wide gap. “2 / 4” needs the bar. */
const PAGE_LABEL =
  /^(?:.{0,80}(?:[|·•—–] *| {2}|\t))? *page \d+(?: ?(?:of|\/) ?\d+)? *$|^.{1,80}[|·•] *\d{1,3} ?\/ ?\d{1,3} *$/i;
const CONTINUED =
  /^\W{0,3}(?:table )?continued(?: (?:on|from) (?:the )?(?:next|previous|following) page| overleaf|\W{0,3}$)/i;
const LONGEST_FURNITURE = 120;

export const pageFurniture: Proofreader = (value) => {
  for (let index = 0, end: number; index < value.length; index = end + 1) {
    end = lineEndAt(value, index);
    const line = value.slice(index, end);
    const continued = CONTINUED.exec(line)?.[0];
    if (continued) return { index, words: continued.trim(), fault: 'belongs to the page' };
    if (index > 0 && line.length <= LONGEST_FURNITURE && PAGE_LABEL.test(line))
      return { index, words: line.trim(), fault: 'is a page number' };
  }
  return undefined;
};

const LINE_OF_NUMBERS = /(?<=\n)[\d$€£][\d.,% $€£]*$/gm;

/** As from the axes of a chart. */
export const looseNumbers: Proofreader = (value, { field, isListed }) =>
  field.kind === 'body'
    ? firstMatch(
        value,
        LINE_OF_NUMBERS,
        'stands alone, as a page number or a chart’s figure does',
        ({ 0: line, index }) => !isListed(index) && !line.endsWith('.'),
      )
    : undefined;

const OPEN_END_OF_BODY = /(?:\S+ )?\S+(?: (?:the|an?|and|or|of|are|is|with|by|from)|\p{Ll},)$/gu;
const OPEN_END_OF_ITEM = /[^\s;]+\s+(?:AND|OF|THE|FOR|WITH|and|of|the|for|with|&)(?=\s*(?:;|$))/g;
const LONGEST_END = 80;

export const stopsInMidPhrase: Proofreader = (value, { field, isWord }) => {
  const fault = 'stops in the middle of a phrase';
  // In a PDF, the rest of such a list may have gone on in another column.
  if (field.kind === 'list' && isWord && value.endsWith(';'))
    return firstMatch(value, /[^\s;]{0,40};$/g, 'ends a list that should go on');
  if (field.kind !== 'body') return field.kind === 'line' ? undefined : firstMatch(value, OPEN_END_OF_ITEM, fault);
  if (value.endsWith('.')) return undefined;
  const from = Math.max(0, value.length - LONGEST_END);
  const stumble = firstMatch(value.slice(from), OPEN_END_OF_BODY, fault);
  return stumble && { ...stumble, index: from + stumble.index };
};

const MENU_WORDS =
  /(?:home|about(?: us)?|contact(?: us)?|privacy(?: policy)?|terms(?: of \w+)?|cookies?(?: \w+)?|subscribe|share(?: this)?:?|(?:previous|next|older|newer) (?:posts?|articles?|records?)|back to top|(?:log|sign) ?(?:in|up)|leave a (?:reply|comment)|previous|next|(?:\d+ )?(?:comments?|likes?)|careers|linkedin|facebook|twitter|sitemap|search)/
    .source;
const MENU_ITEM = new RegExp(`(?:^|[|·•\\t] *| {2})${MENU_WORDS}(?= *(?:[|·•\\t]|$)| {2})`, 'gim');
/** Links that stand side by side are copied with only a space between them. */
const MENU_LINE = new RegExp(`^${MENU_WORDS}(?: ${MENU_WORDS}){2,9}$`, 'gim');
/** One of these is enough. */
const SITE_LINE =
  /^(?:share this:?|like this:?|leave a (?:reply|comment)|(?:designed with|(?:proudly )?powered by) \w+|←.{1,60}|.{1,60}→)$/gim;
const FEWEST_MENU_ITEMS = 3;
const ENCODED = /^(?:begin [0-7]{3} \S.*\nM.{60}$|[A-Za-z\d+/]{60,76}\n[A-Za-z\d+/]{60,76}$)/gm;

/** Lines of a few words each, under a finished sentence. A list would have its marks, or a colon above it. */
const LOOSE_WORDS = /(?<=[.!?]["”’)]?\n\n?)(?:[\p{L}\d©←](?:[^\s.:;] ?){0,40}(?<![,?!])(?:\n\n?|$)){4}/gu;
const NUMBERED_ITEM = /^\w\) /m;

const looseWords: Proofreader = (value, { isListed }) => {
  const isMenu = ({ 0: lines, index }: RegExpExecArray): boolean => !isListed(index) && !NUMBERED_ITEM.test(lines);
  const stumble = firstMatch(value, LOOSE_WORDS, 'begins lines that read as a site’s menu', isMenu);
  return stumble && { ...stumble, words: stumble.words.split('\n', 1)[0] ?? '' };
};

/** For the last body of a record, where whatever follows it in a copy ends up. */
export const foreignTail: Proofreader = (value, about) => {
  if (/\p{Ll}\)?[.!?]$/u.test(value.slice(-3))) return looseWords(value, about);
  const items = [...value.matchAll(MENU_ITEM)];
  const [first] = items;
  if (first && items.length >= FEWEST_MENU_ITEMS)
    return { index: first.index, words: first[0].trim(), fault: 'begins a site’s menu' };
  return (
    firstMatch(value, MENU_LINE, 'is a site’s menu') ??
    firstMatch(value, SITE_LINE, 'belongs to the site', ({ index }) => index > 0) ??
    firstMatch(value, ENCODED, 'begins encoded data') ??
    looseWords(value, about)
  );
};

const OFFER =
  /(?<=\n).{0,200}?\b(?:become a (?:free or )?(?:paid )?subscriber|(?:subscribe to|sign up (?:for|to)) (?:our|my|the) (?:\w+ )?newsletter|subscribe (?:now|today|for free)|thanks for reading)\b/gi;

/** A site puts these between an article's paragraphs. */
export const offer: Proofreader = (value, { field }) =>
  field.kind === 'body' && /subscri|sign up|for reading/i.test(value)
    ? firstMatch(value, OFFER, 'is the site’s own offer')
    : undefined;

const NUMBERED_TITLE = /^(?:(?:entry|item) )?0?(\d{1,2})[.):]? +(?:[–—·|/-] )?\p{Lu}/iu;

/** For the last body of an entry that is not the last. A list's items have others above them, and this has none. */
export const nextEntrysTitle =
  (next: number): Proofreader =>
  (value) => {
    if (endsSentence(value)) return undefined;
    const index = value.lastIndexOf('\n') + 1;
    const words = value.slice(index);
    const isOfList = new RegExp(`^\\s*${next - 1}[.)]`, 'm').test(value);
    return index > 0 && Number(NUMBERED_TITLE.exec(words)?.[1]) === next && !isOfList
      ? { index, words, fault: 'reads as the heading of the next entry' }
      : undefined;
  };

const LONGEST_CAPTION = 80;

/** For an entry's last body, where its reader knows lists and tables. A caption or a button is no sentence. */
export const looseEnd: Proofreader = (value, { isListed }) => {
  if (endsSentence(value)) return undefined;
  let index = value.length;
  do index = value.lastIndexOf('\n\n', index - 3) + 2;
  while (index > 2 && !isListed(index) && !/[.!?:]\W{0,4}$/.test(value.slice(Math.max(0, index - 6), index)));
  const lines = value.slice(index).split('\n');
  const isLoose = index > 2 && !isListed(index) && lines.every((line) => line.length <= LONGEST_CAPTION);
  return isLoose &&
    endsSentence(value.slice(0, index).trimEnd()) &&
    !/^(?:[-*•–]|(?:\d{1,2}|[a-z])[.)]) /.test(lines[0] ?? '')
    ? { index, words: lines[0] ?? '', fault: 'is no sentence, and may belong to the page' }
    : undefined;
};
