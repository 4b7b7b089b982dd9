// Whether one line labels a document with a class, going by its words alone.
import { ACCESS_CLASSES, type AccessClass } from './classes.ts';

export interface MarkingLine {
  classes: AccessClass[];
  /**
   * `name` is the class's name and nothing else, which a subheading or a table cell can be too. A `banner` is beyond
   * doubt: it has a caveat, a label or ornaments, or is part of a running head. A `mention` only stands out by its capitals.
   */
  form: 'name' | 'banner' | 'mention';
}

const NAME = ACCESS_CLASSES.join('|');
const SPACED_NAME = new RegExp(ACCESS_CLASSES.map((name) => [...name].join(' {0,2}')).join('|'), 'gi');
const WHOLE_NAME = new RegExp(`(?<![\\p{L}-])(?:${NAME})(?!\\p{L})`, 'giu');
const REPEATED_NAME = new RegExp(`(${NAME})(?: ?\\1)+`, 'gi');
const LONGEST_LINE = 300;
/** A tiled watermark comes as one line. */
const LONGEST_WATERMARK = 4000;

const LABEL =
  '(?:(?:security|document|data|information|access|protective|handling|sensitivity) )?' +
  '(?:classification|class|marking|sensitivity|handling|label|level|security|distribution|sec)(?: level| label)?\\s*[:=：]';
const LEAD_IN =
  '(?:(?:this|the) (?:[\\w-]+ ){1,4}(?:is|are) )?(?:(?:classified|marked|labell?ed)(?: as)?:? )?' +
  '(?:(?:strictly|highly|for|company|aurigent(?: research)?|confidential(?: and| &|,)?) ){0,2}';
const CAVEAT =
  "(?:(?:\\w+ ){0,4}only\\b|(?:do not|don['’]t|not (?:for|to)|no (?:onward|further|external|forwarding|copies|copying|distribution))\\b" +
  '|(?:use|distribution|circulation|handling|document|record|copy|information|material|content|data|draft)(?![ -]?\\p{L})' +
  '|(?:and |& )?confidential\\b|handle (?:with|as|via|in)\\b|need[- ]to[- ]know|when (?:completed|printed)' +
  '|(?:to|for) (?:named|authori[sz]ed|the (?:named |intended )?(?:recipient|addressee)))';
const MARKING = new RegExp(`^(${LABEL}\\s*|${LEAD_IN})(${NAME})(?!\\p{L})(.*)$`, 'iu');
const OPENS_WITH_CAVEAT = new RegExp(`^[\\s:,.;!(–—-]*${CAVEAT}`, 'iu');
/** A count, an extension, an address or a link: the name is then the label of that value. */
const OPENS_WITH_VALUE = /^[\s:.=(–—-]*(?:[+#]?\d|(?:ext|extn|x|tel|phone|no|line)\b\.?:? ?[+\d]|\S+@|https?:|www\.)/i;
const PAGE_NUMBER = /^\s*(?:page|p\.|copy)? ?\d{1,3}(?: ?(?:of|\/) ?\d{1,3})?\s*$/i;

/** What stands between the parts of a running head, or around a tag. */
const BETWEEN_PARTS = /\t| {2}|[|·•¦[\]{}【】]|\/\/|\s[/–—-]+\s|—|\((?=\p{L}[\p{L} ]*\))/u;
const ORNAMENTS_BEFORE = /^[^\p{L}\d]+/u;
const ORNAMENTS_AFTER = /(?<![^\p{L}\d])[^\p{L}\d]+$/u;
const MENU_WORD = /^(?:home|about|contact|log ?(?:in|out)|sign (?:in|out)|search|archive|help|news|all|menu|filter)\b/i;
const MAIL_SUBJECT = /^(?:subject|betreff|objet|asunto|onderwerp|oggetto|emne|ämne) ?:/i;
const REPLY_PREFIXES = /^(?:\s*(?:re|fwd?|aw|wg|tr|sv|vs|rv)\s?:)+/i;
/** The words before a name that make it part of a sentence, or deny it. */
const GRAMMAR_WORD = /^(?:not|no|non|the|an?|of|is|are|was|were|or|and|than|to|from|in|one|longer|any|all)$/i;

const asClass = (name: string): AccessClass => name.toUpperCase() as AccessClass;
const isInCapitals = (text: string): boolean => text === text.toUpperCase();
const withoutOrnaments = (text: string): string => text.replace(ORNAMENTS_BEFORE, '').replace(ORNAMENTS_AFTER, '');

/** Every class that a text names as a word. */
export const classesNamedIn = (text: string): AccessClass[] => [...new Set(text.match(WHOLE_NAME)?.map(asClass))];

/** Finds the names in a long text. It has the flag `g`. */
export const anyClassName = (): RegExp => new RegExp(SPACED_NAME);

/** With `R E S T R I C T E D` closed up, and the name of a tiled watermark written once. */
const withPlainNames = (line: string): string =>
  line.replace(SPACED_NAME, (name) => name.replaceAll(' ', '')).replace(REPEATED_NAME, '$1');

function markingOfPart(part: string, following: string, isSubject: boolean): MarkingLine | undefined {
  const [, leadIn = '', name, rest = ''] = MARKING.exec(withoutOrnaments(part)) ?? [];
  if (!name) return undefined;
  const marking = (form: MarkingLine['form']): MarkingLine => ({ classes: [asClass(name)], form });
  if (rest === '') {
    const labelsValue =
      OPENS_WITH_VALUE.test(following) && (/:\s*$/.test(part) || /^\W*(?:ext|x)|\d{3}/i.test(following));
    return labelsValue && !leadIn && !isInCapitals(name) ? undefined : marking(leadIn ? 'banner' : 'name');
  }
  if (OPENS_WITH_CAVEAT.test(rest)) return marking('banner');
  if (isInCapitals(name) && PAGE_NUMBER.test(rest)) return marking('banner');
  if (!/^\s*[:.,;(–—-]/.test(rest) || /^-\p{L}/u.test(rest)) return undefined;
  // “Classification: Internal (level 2)” has said it all before the bracket.
  if (leadIn) return marking('mention');
  const opensTitle = isInCapitals(name) || (isSubject && /^\s*:/.test(rest));
  return opensTitle && !OPENS_WITH_VALUE.test(rest) ? marking('mention') : undefined;
}

/** A name in capitals that no sentence and no title takes in, as in “Weekly record RESTRICTED Copy 4”. */
function standsOutIn(line: string, isSubject: boolean): AccessClass[] {
  if (isInCapitals(line) || /[.!?]$/.test(line)) return [];
  return [...line.matchAll(WHOLE_NAME)].flatMap(({ 0: name, index }) => {
    const wordBefore = /(\p{L}+) $/u.exec(line.slice(0, index))?.[1] ?? '';
    const after = line.slice(index + name.length);
    const qualifiesNextWord = /^[ -]\p{Lu}{2,}\b(?!-\d)/u.test(after) || (!isSubject && /^[ -]\p{Ll}/u.test(after));
    const labelsValue = /^\s*[:(]/.test(after) && OPENS_WITH_VALUE.test(after);
    const isTakenIn = GRAMMAR_WORD.test(wordBefore) || qualifiesNextWord || labelsValue;
    return isInCapitals(name) && !isTakenIn ? asClass(name) : [];
  });
}

/** The classes that a line marks its document with. A line that lists EXECUTIVE beside another class is a legend. */
export function markingOf(written: string): MarkingLine | undefined {
  const unquoted = withPlainNames(written.trimStart().slice(0, LONGEST_WATERMARK)).replace(/^[\s>]+/, '');
  const isSubject = MAIL_SUBJECT.test(unquoted);
  const line = (isSubject ? unquoted.replace(MAIL_SUBJECT, '').replace(REPLY_PREFIXES, '') : unquoted).trim();
  if (line.length > LONGEST_LINE) return markingOf(line.slice(0, LONGEST_LINE - 1).replace(/\S*$/, '.'));
  const parts = line.split(BETWEEN_PARTS).filter((part) => /[\p{L}\d]/u.test(part));
  if (parts.filter((part) => MENU_WORD.test(part.trim())).length > 1 || /^home\b/i.test(line)) return undefined;

  const found = parts.flatMap((part, index) => markingOfPart(part, parts[index + 1] ?? '', isSubject) ?? []);
  const classes = [...new Set([...found.flatMap((one) => one.classes), ...standsOutIn(line, isSubject)])];
  const named = classesNamedIn(line);
  const isLegend = named.length === ACCESS_CLASSES.length || (classes.length > 1 && classes.includes('EXECUTIVE'));
  if (classes.length === 0 || isLegend) return undefined;
  const form = found[0]?.form ?? 'mention';
  if (form !== 'name') return { classes, form };
  const isRunningHead = parts.length > 1 && parts.some((part) => PAGE_NUMBER.test(part) || /\bAR-\d{4}/.test(part));
  const hasOrnaments = /^(?:[*=#~!/-]{3}|\[).*[^\p{L}\d]$/u.test(line) || / \S /.test(written.trim().slice(0, 4));
  return { classes, form: isRunningHead || hasOrnaments ? 'banner' : parts.length > 1 ? 'mention' : 'name' };
}

export const isPageNumber = (line: string): boolean => PAGE_NUMBER.test(line);
