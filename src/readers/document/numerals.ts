export type NumeralStyle = 'decimal' | 'two digits' | 'lower letter' | 'upper letter' | 'lower roman' | 'upper roman';

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const LARGEST_ROMAN = 3999;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

function roman(number: number): string {
  const [sign, value] = ROMAN.find(([, value]) => value <= number) ?? [];
  return value ? sign + roman(number - value) : '';
}

const letters = (number: number): string =>
  number < 1 ? '' : letters(Math.floor((number - 1) / LETTERS.length)) + LETTERS.charAt((number - 1) % LETTERS.length);

/** The automatic number of a list item, as it is printed. */
export function numeral(number: number, style: NumeralStyle): string {
  if (style === 'decimal' || number < 1 || number > LARGEST_ROMAN) return String(number);
  if (style === 'two digits') return String(number).padStart(2, '0');
  const lower = style.endsWith('roman') ? roman(number) : letters(number);
  return style.startsWith('upper') ? lower.toUpperCase() : lower;
}
