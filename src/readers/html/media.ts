/** The screen that a page is read for: an ordinary desktop one, in CSS pixels. */
const SIZES: Record<string, number> = { width: 1280, height: 800 };
const FEATURES: Record<string, string> = {
  orientation: 'landscape',
  'prefers-color-scheme': 'light',
  'prefers-reduced-motion': 'no-preference',
  'prefers-contrast': 'no-preference',
  'forced-colors': 'none',
  hover: 'hover',
  pointer: 'fine',
  scripting: 'enabled',
};
const PIXELS_PER_EM = 16;

function pixelsOf(term: string): number {
  const name = term.replace('device-', '');
  return Object.hasOwn(SIZES, name)
    ? Number(SIZES[name])
    : parseFloat(term) * (term.endsWith('em') ? PIXELS_PER_EM : 1);
}

function compares(a: number, sign: string, b: number): boolean {
  return (sign.includes('<') && a < b) || (sign.includes('>') && a > b) || (sign.includes('=') && a === b);
}

/** `min-width: 40em`, `400px < width <= 700px` or `hover: none`. A feature that is not known here does not hold. */
function holds(feature: string): boolean {
  const range = feature.replace(/^min-(.+):/, '$1>=').replace(/^max-(.+):/, '$1<=');
  const terms = range.split(/([<>]=?|=)/).map((term) => term.trim());
  if (terms.length > 1)
    return terms.every(
      (sign, at) => at % 2 === 0 || compares(pixelsOf(terms[at - 1] ?? ''), sign, pixelsOf(terms[at + 1] ?? '')),
    );
  const [name = '', value] = feature.split(':').map((term) => term.trim());
  const actual = FEATURES[name.replace('any-', '')];
  return value === undefined ? actual !== undefined && !actual.startsWith('no') : actual === value;
}

function matches(query: string): boolean {
  const features = [...query.matchAll(/\(([^()]*)\)/g)].map(([, feature = '']) => feature.trim());
  const isScreen = !/^\s*(?:only |not )?(?:print|speech|handheld|amzn|tv)/.test(query);
  const isMet = isScreen && (/\)\s*or\b/.test(query) ? features.some(holds) : features.every(holds));
  return isMet !== /^\s*not\b/.test(query);
}

export const appliesOnScreen = (queries: string): boolean => queries.toLowerCase().split(',').some(matches);
