const PLAIN = '0123456789+-−=()n';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿ';
const LOWERED = '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₙ';
const FIGURES = /^[\d+\-−–=()n\s]+$/;

export const SUPERSCRIPT_WARNING =
  'Raised text here was read as ordinary text. It may be an exponent, or point to a note.';

function inForms(text: string, forms: string): string | undefined {
  if (!FIGURES.test(text)) return undefined;
  return text.replaceAll('–', '-').replace(/\S/g, (character) => forms.charAt(PLAIN.indexOf(character)));
}

/** Raised figures in their Unicode forms, as in 10⁻³. Undefined if some of the text has no such form. */
export const asSuperscript = (text: string): string | undefined => inForms(text, RAISED);

export const asSubscript = (text: string): string | undefined => inForms(text, LOWERED);

/** Whether raised text with no Unicode form changes its meaning on the line: 10 with a raised “1.5” does, 4th does not. */
export const misleadsOnTheLine = (raised: string, before: string): boolean =>
  /\d/.test(raised) ||
  (/\d$/.test(before) && /^\p{L}/u.test(raised) && !/^(?:st|nd|rd|th|e|er|re|o|a)\b/i.test(raised));
