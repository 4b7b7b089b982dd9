export const endsSentence = (text: string): boolean => /[.!?…。！？][)"'”’»\]]{0,3}$/.test(text.slice(-8).trimEnd());
