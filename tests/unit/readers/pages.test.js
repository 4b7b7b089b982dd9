// Web pages as site builders write them and browsers save them.
import { expect, test } from 'vitest';
import { mail, multipart, part } from '../../generator/mail-file.js';
import { SAMPLE, recordOf } from '../../support/records.js';
import { alarmsOf, documentOf, textOf } from './support/read.js';

const { extraction } = recordOf(SAMPLE);
const LAST_BODY = extraction.entry.at(-1).body.effect;
const paragraphsOf = (text) =>
  text
    .trim()
    .split(/\n+/)
    .map((line) => `<p>${line}</p>`)
    .join('');
const UP_TO_LAST_BODY = paragraphsOf(SAMPLE.slice(0, SAMPLE.lastIndexOf(LAST_BODY)));

/** The sample, with this markup as its last body. */
const pageWith = (body, after = '') => `<!doctype html><div>${UP_TO_LAST_BODY}${body}</div>${after}`;

async function readingOf(content, name = 'a.html') {
  const document = await documentOf(name, content);
  return [document.records[0].extraction.entry.at(-1).body.effect, ...alarmsOf(document)];
}

const saved = (markup, others) =>
  mail(
    multipart(
      'related',
      part('text/html', markup, 'Content-Location: https://portal.example/record\r\n'),
      ...others.map(([name, type, text]) => part(type, text, `Content-Location: https://portal.example/${name}\r\n`)),
    ),
  );

test.each([
  [
    'a component’s shadow root, with its slot',
    '<p><x-note><template shadowrootmode=open>It does <b>not</b> <slot></slot></template>cover ships.</x-note>',
    'It does not cover ships.',
  ],
  ['a frame that holds its own page', '<p>First.</p><iframe srcdoc="<p>Second."></iframe>', 'First.\n\nSecond.'],
  [
    'a wiki’s link beside a heading',
    '<span><span>[</span><a href=/edit>edit</a><span>]</span></span><p>It ends.',
    'It ends.',
  ],
  [
    'a saved link within the page',
    '<p id=end>It ends.<a href="https://portal.example/a#end" style="opacity:0">¶</a>',
    'It ends.',
  ],
  ['a footer for print alone', '<p>It ends.</p><div class=printfooter hidden>Retrieved today.</div>', 'It ends.'],
  ['a rule that is known by its role', '<p>It ends.</p><div role=separator></div><p>Made by the desk.', 'It ends.'],
  ['punctuation in a box of its own', '<p>It ends<span style="display:inline-block">.</span>', 'It ends.'],
  ['a framework’s pager', '<p>It ends.</p><ul class=ui-pagination><li>1<li>2</ul>', 'It ends.'],
  ['a tab for narrow screens', '<p>It ends.</p><div role=tab hidden>Entry 3</div>', 'It ends.'],
  ['a panel’s header', '<p>It ends.</p><div role=button aria-controls=next>More news</div>', 'It ends.'],
  ['a mail program’s signature', '<p>It ends.</p><div class=any_signature_block>Mind the trees.</div>', 'It ends.'],
  ['a colon that is an item of a grid', '<p style="display:grid">It is<span>:</span><p>Over.', 'It is:\n\nOver.'],
  ['a spacer of invisible characters', '<p>It ends.<p style="font-size:0">&shy;', 'It ends.'],
  [
    'a site builder’s folded panel',
    '<p>First.</p><div class=site-panel-body hidden>Second.</div>',
    'First.\n\nSecond.',
  ],
  ['check boxes', '<p><input type=checkbox checked> Signed. <input type=checkbox> Paid.', '☒ Signed. ☐ Paid.'],
  ['a power in MathML', '<p>It is <math><msup><mn>10</mn><mn>6</mn></msup></math> units.', 'It is 10⁶ units.'],
  ['a paragraph of invisible characters', '<p>First.<p>&zwj;&#8203;<p>Second.', 'First.\n\nSecond.'],
  [
    'an address that the host has scrambled',
    '<p>Ask <span data-cfemail="016041632f62">[email protected]</span> first.',
    'Ask a@b.c first.',
  ],
  [
    'paragraphs that the style sheet puts in order',
    '<div style="display:flex;flex-direction:column"><p style="order:2">Second.<p style="order:1">First.</div>',
    'First.\n\nSecond.',
  ],
  [
    'a hidden copy for narrow screens',
    '<p>The licence covers all ships built after the merger.<p hidden>The licence covers all ships built after the merger.',
    'The licence covers all ships built after the merger.',
  ],
])('%s is read as it is seen', async (_, body, wanted) => {
  expect(await readingOf(pageWith(body))).toEqual([wanted]);
});

test.each([
  ['a picture in a sentence', '<p>The price is <img src=price.png> a unit.', 'LAYOUT_UNCERTAIN'],
  ['a component that only a script draws', '<p>The price is <x-price></x-price> a unit.', 'LAYOUT_UNCERTAIN'],
  ['a frame that the file lacks', '<p>First.</p><iframe src=more.html></iframe><p>Last.', 'LAYOUT_UNCERTAIN'],
  ['a fraction', '<p>It is <math><mfrac><mn>1</mn><mn>2</mn></mfrac></math> of it.', 'LAYOUT_UNCERTAIN'],
  ['a caption that nothing marks', '<p>It ends.<p>Photo of the quay<p>Marine news', 'IMPLAUSIBLE_TEXT'],
  ['a hidden word', '<p>It does <span hidden>not</span> cover ships.', 'HIDDEN_TEXT'],
])('%s is never passed over in silence', async (_, body, code) => {
  expect((await readingOf(pageWith(body))).slice(1)).toEqual([code]);
});

test('a hidden banner above the record lies in no value', async () => {
  expect(await readingOf(pageWith('<p>It ends.').replace('<div>', '<p hidden>Loading</p><div>'))).toEqual(['It ends.']);
});

test('struck-out words get a warning', async () => {
  const [, ...alarms] = await readingOf(pageWith('<p>It costs <s>four</s> five million.'));
  expect(alarms).toHaveLength(1);
});

test.each([
  ['a footer with no telling markup', '<div><p>Careers</p><p>Press</p></div>'],
  ['a box under its own header', '<div><header><h3>Your contact</h3></header><p>Dr. Vane, markets</p></div>'],
  ['a hidden message', '<div hidden>Page updated</div>'],
])('%s is outside the element that holds the entries', async (_, after) => {
  expect(await readingOf(pageWith('<p>It ends.', after))).toEqual(['It ends.']);
});

test('a sentence outside that element stays in the body, with a warning', async () => {
  expect(await readingOf(pageWith('<p>It ends.', '<div><p>Or it goes on.</p></div>'))).toEqual([
    'It ends.\n\nOr it goes on.',
    'LAYOUT_UNCERTAIN',
  ]);
});

test('a saved page’s frames and imported style sheets are read', async () => {
  const markup = pageWith(
    '<link rel=stylesheet href=a.css><p>It does <i class=x></i>fit.</p><iframe src=b.html></iframe>',
  );
  const file = saved(markup, [
    ['a.css', 'text/css', '@import "c.css";'],
    ['c.css', 'text/css', '@import "a.css"; .x::before{content:"not "}'],
    ['b.html', 'text/html', '<p>It is framed.'],
  ]);
  expect(await readingOf(file, 'a.mhtml')).toEqual(['It does not fit.\n\nIt is framed.']);
});

test('a label under its value, by the style sheet alone, is read in the markup’s order', async () => {
  const markup = '<div style="display:flex;flex-direction:column-reverse"><p>STATUS:<p>FINALIZED</div>';
  expect(await textOf('a.html', `<!doctype html>${markup}`)).toMatch(/^STATUS:\s+FINALIZED$/);
});
