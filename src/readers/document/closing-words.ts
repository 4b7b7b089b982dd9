/** Wording that tells a publisher's closing matter from the end of the last body. English only, but for some sign-offs. */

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
  /^(?:©|\(c\)\s*\d{4}|copyright\s+(?:©|\d{4})|page \d+(?: of \d+)?$|[\s—–*·[-]*end of (?:the )?(?:record|document|report)\b)|all rights reserved\.?$/i;
const SIGN_OFF =
  /^(?:(?:with )?(?:kind(?:est)?|best|warm(?:est)?) (?:regards|wishes)|regards|best|(?:yours )?(?:sincerely|faithfully|truly)|(?:many )?thanks|thank you|cheers),?$|^sent from my \w+$|^(?:mit )?\p{L}+ grü(?:ß|ss)en?,?$|^(?:bien )?cordialement,?$|^med \p{L}+ (?:hälsning(?:ar)?|hilsen),?$|^met vriendelijke groet(?:en)?,?$|^(?:saludos|cordiali saluti),?$/iu;
const CLOSING_TITLE =
  /^(?:disclaimers?|disclosures?|(?:important |legal |distribution )?notices?|important information|about\b.{1,40}|contacts?(?: us)?|colophon|imprint|distribution|terms of use):?$/i;

/** Evidence for text that also looks different from the body. */
export const readsAsNotice = (text: string): boolean => NOTICE.test(text);

export const isSignOff = (line: string): boolean => SIGN_OFF.test(line);

/** Evidence enough in any type: a copyright line, “Kind regards,” or a title such as “Disclaimer”. */
export const opensClosingMatter = (text: string): boolean =>
  BOILERPLATE.test(text) || isSignOff(text.split('\n', 1)[0] ?? '') || CLOSING_TITLE.test(text);
