import NAMED from 'color-name';

const FUNCTION = /^(rgb|hsl)a?\(\s*([\d.]+)(%|deg)?[, ]+([\d.]+)%?[, ]+([\d.]+)%?(?:[,/ ]+([\d.]+)(%)?)?\s*\)$/;
/** In steps of 255. */
const LEAST_CONTRAST = 6;
const FAINTEST = 0.02;

/** Colours are six hex digits here, as Word writes them. */
const toHex = (channels: readonly number[]): string =>
  channels.map((channel) => Math.round(Math.min(channel, 255)).toString(16).padStart(2, '0')).join('');

function parse(value: string): { hex: string | undefined; alpha: number } {
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(value)?.[1];
  if (digits) {
    const long = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
    return { hex: long.slice(0, 6), alpha: parseInt(long.slice(6) || 'ff', 16) / 255 };
  }
  const [, space, first, unit, second, third, alpha = '1', alphaUnit] = FUNCTION.exec(value) ?? [];
  const [a = 0, b = 0, c = 0] = [first, second, third].map(Number);
  const opacity = Number(alpha) / (alphaUnit ? 100 : 1);
  if (space === 'rgb') return { hex: toHex([a, b, c].map((one) => (unit === '%' ? 2.55 * one : one))), alpha: opacity };
  // Of hues, only the greys could be the colour of a page.
  if (space === 'hsl')
    return {
      hex: b === 0 || c === 0 || c === 100 ? toHex([c, c, c].map((one) => 2.55 * one)) : undefined,
      alpha: opacity,
    };
  const named = Object.hasOwn(NAMED, value) ? NAMED[value as keyof typeof NAMED] : undefined;
  return { hex: named && toHex(named), alpha: value === 'transparent' ? 0 : 1 };
}

/** A CSS colour as hex digits, `transparent`, or undefined if it is translucent or of no concern here. */
export function colourOf(value: string): string | undefined {
  const { hex, alpha } = parse(value);
  return alpha < FAINTEST ? 'transparent' : alpha === 1 ? hex : undefined;
}

export const isGrey = (colour: string): boolean => /^([5-b])[\da-f]\1[\da-f]\1[\da-f]$/.test(colour);

export function blendsIn(colour: string | undefined, background: string | undefined): boolean {
  if (colour?.length !== 6 || background === undefined) return false;
  const a = Number(`0x${colour}`);
  const b = Number(`0x${background}`);
  return (
    !Number.isNaN(a + b) &&
    [0, 8, 16].every((shift) => Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff)) < LEAST_CONTRAST)
  );
}
