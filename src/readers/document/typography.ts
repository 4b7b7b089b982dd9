import { textOfParagraph, type Paragraph, type Typography } from './blocks.ts';

/** Sizes closer than this look the same. One step of a word processor's scale, 11 to 12 points, is more. */
const LARGER = 1.08;
const SMALLER = 0.93;
/** So that one very long paragraph cannot outweigh all others. */
const MOST_WEIGHT = 1_000;

export const keyOf = ({ size, bold, aside }: Typography): string => `${size} ${bold} ${aside}`;

export const isLarger = (one: Typography, usual: Typography): boolean => one.size > usual.size * LARGER;

export const isProminent = (one: Typography, usual: Typography): boolean =>
  isLarger(one, usual) || (one.bold && !usual.bold);

export const differsFrom = (one: Typography, usual: Typography): boolean =>
  isProminent(one, usual) || (one.aside && !usual.aside) || one.size < usual.size * SMALLER;

/** The typography that most of the text has. */
export function usualTypography(paragraphs: readonly Paragraph[]): Typography | undefined {
  const weights = new Map<string, { typography: Typography; characters: number }>();
  for (const paragraph of paragraphs) {
    const { typography } = paragraph;
    const key = keyOf(typography);
    const weight = weights.get(key) ?? { typography, characters: 0 };
    weights.set(key, weight);
    weight.characters += Math.min(textOfParagraph(paragraph).length, MOST_WEIGHT);
  }
  return [...weights.values()].sort((a, b) => b.characters - a.characters)[0]?.typography;
}
