// The wording that tells closing matter from the end of the last body. English only, but for some sign-offs.

const NOTICE = new RegExp(
  [
    '©|\\(c\\)\\s*\\d{4}|\\bcopyright\\b|all rights reserved',
    '\\bdisclaim|\\bconfiden(?:tial|ce)|\\bproprietary\\b|\\bunsubscribe|\\b(?:re)?distribut(?:e|ed|ion)\\b|\\breproduc',
    '\\b(?:do not|not (?:to )?be) (?:forward|cop[yi]|share|circulate)|\\bnot for\\b',
    '\\b(?:recipients?|addressees?|subscribers?|clients? of)\\b',
    '\\b(?:investment|legal|financial|professional) advice\\b|\\bwarrant(?:y|ies)\\b|\\bliability\\b',
    '\\bthis (?:record|document|report|publication|briefing|message|e-?mail|page|copy)\\b',
    '\\b(?:issued|published|prepared|produced|generated|printed|compiled) (?:by|for|on|with)\\b',
    '\\bend of (?:the )?(?:record|document|report)\\b|\\byou(?:r)?\\b|\\S@\\S',
  ].join('|'),
  'i',
);
const BOILERPLATE =
  /^(?:©|\(c\)\s*\d{4}|copyright\s+(?:©|\(c\)|\d{4})|page \d+(?: of \d+)?$|[\s—–*·[-]*end of (?:the )?(?:record|document|report)\b[^a-z]*(?:$|AR-))/i;
const RIGHTS_RESERVED = /all rights reserved\.?$/i;
const LONGEST_RIGHTS_LINE = 220;
const SIGN_OFF =
  /^(?:(?:with )?(?:kind(?:est)?|best|warm(?:est)?) (?:regards|wishes)|regards|best|(?:yours )?(?:sincerely|faithfully|truly)|(?:many )?thanks|thank you|cheers),?$|^sent from my \w+$|^sent (?:with|from|via) [\w ]{0,20}mail[\w ]{0,20}\.?$|^(?:mit )?\p{L}+ grü(?:ß|ss)en?,?$|^(?:bien )?cordialement,?$|^med \p{L}+ (?:hälsning(?:ar)?|hilsen),?$|^met vriendelijke groet(?:en)?,?$|^(?:saludos|cordiali saluti),?$/iu;
const CLOSING_TITLE =
  /^(?:disclaimers?|disclosures?|(?:important |legal |distribution |confidentiality )?notices?|important information|contacts?(?: us)?|colophon|imprint|distribution|terms of use):?$/i;
/** “About us” or “About Aurigent Research”, but no sentence and no amount. */
const TITLE_ABOUT =
  /^(?:About|ABOUT) (?:us|US|(?:this|THIS|the|THE) \p{L}+|\p{Lu}[\p{L}&’'-]*(?: \p{Lu}[\p{L}&’'-]*){0,3}):?$/u;
/** A postscript, a disclaimer, or what a mail program adds. */
const AFTERWORD = new RegExp(
  [
    '^(?:P\\.?S\\.?:|Get Outlook for |Please consider the environment|(?:Confidentiality [Nn]otice|CONFIDENTIALITY NOTICE):)',
    '^(?:Diese (?:E-Mail|Nachricht)|Ce (?:message|courriel|courrier)|Este (?:mensaje|correo)|Quest[oa] (?:messaggio|e-?mail)|D(?:it|eze) (?:e-?mail|bericht))[^]{0,200}(?:vertraulich|confiden|riservat|vertrouwelijk)',
    '^(?:[^.]{0,120} is (?:a company )?registered in [^.]{0,120}\\.\\s+)?(?:This|The information (?:contained )?in this) (?:e-?mail|message)\\b[^.]{0,160}\\b(?:confiden|privileged|intended|addressee|recipient|scanned|was sent|may contain)',
  ].join('|'),
);
/** Such as “On Monday at 09:00, Bob wrote:”. “The regulator wrote:” has neither a time nor an address. */
const INTRODUCES_A_QUOTATION =
  /^(?=[^]{0,200}(?:@|\d:\d\d))[^]{0,200}\b(?:wrote|schrieb|a écrit|skrev|schreef|escribió)\b[^\n]{0,99}:(?:\n|$)/;
/** A record speaks of companies, and not to its reader. Its authors may say “we”. */
const PERSONAL = /\b(?:I|[Mm]e|[Mm]y|[Yy]our?|[Pp]lease(?! note)|[Tt]hanks(?! to)|addressee|recipient)\b|\?$|\S@\S|^>/;
/** A body may also speak so of a document that it reports on. */
const OF_THIS_DOCUMENT =
  /^(?:Confidential[.:]|This (?:record|document|report|publication|briefing|communication)\b[^.]{0,160}\b(?:confidential|intended (?:solely |only )?for|(?:not|no) (?:to )?be (?:forwarded|copied|shared|(?:re)?distributed)))/;

/** Evidence for text that also looks different from the body. */
export const readsAsNotice = (text: string): boolean => NOTICE.test(text);

export const isSignOff = (line: string): boolean => SIGN_OFF.test(line);

/** Takes a whole paragraph that has one of the set forms: a copyright line, “Kind regards,” or a title such as “Disclaimer”. */
export const opensClosingMatter = (paragraph: string): boolean =>
  [BOILERPLATE, CLOSING_TITLE, TITLE_ABOUT, AFTERWORD].some((form) => form.test(paragraph)) ||
  (paragraph.length <= LONGEST_RIGHTS_LINE && RIGHTS_RESERVED.test(paragraph)) ||
  (paragraph.includes(':') && INTRODUCES_A_QUOTATION.test(paragraph)) ||
  isSignOff(paragraph.split('\n', 1)[0]?.trim() ?? '');

export const mayBeNotice = (paragraph: string): boolean => OF_THIS_DOCUMENT.test(paragraph);

export const mayBePersonal = (paragraph: string): boolean => PERSONAL.test(paragraph);
