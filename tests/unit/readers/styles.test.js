// What a page's own CSS shows, hides and adds.
import { expect, test } from 'vitest';
import { documentOf, sourceOf } from './support/read.js';

const read = (css, markup) => sourceOf('a.html', `<!doctype html><style>${css}</style>${markup}`);

test.each([
  ['.x{display:none} @layer base{#x{display:inline}}', false],
  ['@layer a,b; @layer b{.x{display:none}} @layer a{#x{display:inline}}', false],
  ['.x{display:none} :where(#x){display:inline}', false],
  [':is(#x){display:none} p .x{display:inline}', false],
  ['.x{display:none} @media (width<=600px){.x{display:inline}}', false],
  ['@media (600px<width<=100em){.x{display:none}}', false],
  ['@media not print{.x{display:none}}', false],
  [':root{--ink:white} .x{color:var(--ink)}', false],
  ['.x{color:navy;background:navy}', false],
  ['@media (prefers-color-scheme:dark),(max-width:40em){.x{display:none}}', true],
  ['@supports not (display:grid){.x{display:none}}', true],
  ['.x{opacity:0;animation:fade 1s forwards}', true],
  ['.x{font-size:calc(1em + 1px)}', true],
  ['.x{background-image:none;background-color:#123;color:#fff}', true],
  ['.x{--a:var(--b);--b:var(--a);color:var(--a)}', true],
])('%s shows a word: %s', async (css, isShown) => {
  expect((await read(css, '<p>It is <span class=x id=x>not </span>so')).text).toBe(
    isShown ? 'It is not so' : 'It is so',
  );
});

test.each([
  ['b::after{content:"\\0000A0km"}', '12\u00a0km'],
  ['b::after{content:"km" / "kilometres"}', '12km'],
  ['b::after{content:".";visibility:hidden}', '12'],
  ['b::after{content:"Copy";opacity:0}', '12'],
  ['p::before{content:"\\25cf  "}', '12'],
  ['p{counter-increment:n 4} p::before{content:"(" counter(n,lower-roman) ")"}', '(iv) 12'],
  [
    'b{font-family:Wingdings;text-transform:none} b::after{content:"à";font-family:Wingdings} b{font-family:serif}',
    '12→',
  ],
])('%s gives “%s”', async (css, wanted) => {
  expect(await read(css, '<p><b>12</b>')).toMatchObject({ text: wanted, hidden: [] });
});

test.each([
  ['', '<details><summary>EFFECT:</summary>None.</details>'],
  ['.collapse{display:none}', '<p>EFFECT:<div class="collapse">None.</div>'],
  ['', '<button aria-controls=e>EFFECT:</button><div id=e hidden>None.</div>'],
  ['div{display:none} input:checked~div{display:block}', '<input type=radio><div><p>EFFECT:<p>None.</div>'],
  ['a{visibility:hidden}', '<h3>EFFECT:<a href="#e">¶</a></h3><p>None.'],
])('a folded panel is read, and a control is not: %s %s', async (css, markup) => {
  expect(await read(css, markup)).toMatchObject({ text: 'EFFECT:\nNone.', hidden: [] });
});

test('a page whose record is all hidden says so', async () => {
  const { findings } = await documentOf('a.html', '<!doctype html><p hidden>TYPE: AR');
  expect(findings[0].message).toContain('hidden text');
});

test.each([
  ['<!-- <meta charset=latin1> --><meta charset=windows-1250>', 'f5', 'ő'],
  ['<meta charset=big5>', '8862', 'Ê\u0304'],
  ['<meta charset=cp949>', '8c63', '똠'],
])('%s decodes %s as a browser does', async (head, hex, wanted) => {
  const bytes = Buffer.concat([Buffer.from(`${head}<p>`), Buffer.from(hex, 'hex')]);
  expect((await sourceOf('a.html', bytes)).text).toBe(wanted);
});

test('a raised counter is the mark of a note', async () => {
  const { text, findings } = await read('b::after{content:counter(n);vertical-align:super}', '<p><b>Sold.</b>');
  expect([text, findings.map(({ code }) => code)]).toEqual(['Sold.', ['TEXT_SET_ASIDE']]);
});
