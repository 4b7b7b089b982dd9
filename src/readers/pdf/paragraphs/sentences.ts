export const startsInLowerCase = (text: string): boolean => /^\p{Ll}/u.test(text);

/** Whether a line of prose stops in the middle of a sentence. */
export const breaksOff = (text: string): boolean =>
  /\p{Ll}[,\u00ad\u2010-]?$/u.test(text.slice(-3)) && /\p{Ll} \p{Ll}/u.test(text);

export const startsSentence = (text: string): boolean => /^[“‘"(]?\p{Lu}/u.test(text);
