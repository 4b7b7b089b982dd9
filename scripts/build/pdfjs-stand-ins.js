// pdf.js calls built-ins that Node 20 lacks. These edits make it call functions of its own instead, so that nothing has
// to be added to the built-ins of the program that uses the library. What only draws or edits a PDF is left as it is.

export const STAND_INS = `
const withResolvers$ = () => {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
};
const try$ = (work, ...args) => new Promise((resolve) => resolve(work(...args)));
const sum$ = (numbers) => [...numbers].reduce((total, number) => total + number, 0);
const parseUrl$ = (...args) => (URL.canParse(...args) ? new URL(...args) : null);
const getOrInsert$ = (map, key, make) => (map.has(key) ? map : map.set(key, make(key))).get(key);
`;

const IN_BOTH = [
  ['if (typeof Math.sumPrecise !== "function") {', 'if (false) {'],
  [/Promise\.withResolvers\(/g, 'withResolvers$$('],
  [/Promise\.try\(/g, 'try$$('],
  [/Math\.sumPrecise\(/g, 'sum$$('],
  [/URL\.parse\(/g, 'parseUrl$$('],
  [/((?:\(this\.#?\w+ (?:\|\||\?\?)= new \w+\(\)\)|[\w.#]+))\.getOrInsertComputed\(/g, 'getOrInsert$$($1, '],
  [/\.transferToFixedLength\(/g, '.slice(0, '],
];

export const WITHOUT_NEW_BUILT_INS = {
  'pdf.mjs': [
    ['globalThis._pdfjsTestingUtils = {', 'void {'],
    ['if (isNodeJS) {\n  warn("Please use the `legacy` build', 'if (false) {\n  warn("Please use the `legacy` build'],
    ...IN_BOTH,
  ],
  'pdf.worker.mjs': [
    [/(hash(?:Original|Modified))\??\.toHex\(\)/g, '($1 && Buffer.from($1).toString("hex"))'],
    ['Uint8Array.fromBase64(this[$content])', 'Buffer.from(this[$content], "base64")'],
    ...IN_BOTH,
  ],
};
