import { endsSentence } from '../core/text/sentences.ts';
import markdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { LIMITS } from '../core/limits.ts';
import { anchorAt, isBareAnchor } from '../core/record/anchors.ts';
import { labelLines } from '../core/parse/label-lines.ts';
import { sourceFromHtml } from './html/index.ts';
import { MOST_PARTS, startMeter, tooDeep, type Deadline, type Meter, type ReadResult } from './reader.ts';
import { decode } from './text/decode.ts';

// Past `maxNesting` the library drops text in silence, so it is set just past our limit and checked.
const markdown = markdownIt({ html: true, maxNesting: LIMITS.nesting + 2 }).use(footnotes);

type Token = ReturnType<typeof markdown.parse>[number];

/** A paragraph takes four tokens. */
const MOST_TOKENS = 2 * MOST_PARTS;

// The library has no limit of its own, so each token is metered as it is made.
markdown.block.State = class extends markdown.block.State {
  override push(...token: Parameters<InstanceType<typeof markdown.block.State>['push']>): Token {
    (this.env.meter as Meter)();
    return super.push(...token);
  }
};
markdown.inline.State = class extends markdown.inline.State {
  override push(...token: Parameters<InstanceType<typeof markdown.inline.State>['push']>): Token {
    (this.env.meter as Meter)();
    return super.push(...token);
  }
};

function tokensOf(text: string, deadline: Deadline): Token[] {
  // It indexes every line before it makes the first token.
  const meterLine = startMeter(deadline);
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) meterLine();
  const tokens = markdown.parse(text, { meter: startMeter(deadline, MOST_TOKENS) });
  if (tokens.some(({ level }) => level > LIMITS.nesting)) throw tooDeep();
  return tokens;
}

/** A paragraph's source lines, each with the soft break before it. */
function sourceLines(inline: Token): { softBreak: Token | undefined; text: string }[] {
  const lines: ReturnType<typeof sourceLines> = [{ softBreak: undefined, text: '' }];
  for (const token of inline.children ?? []) {
    const line = lines.at(-1);
    if (token.type.endsWith('break'))
      lines.push({ softBreak: token.type === 'softbreak' ? token : undefined, text: '' });
    else if (line && token.type !== 'html_inline') line.text += token.content;
  }
  return lines;
}

/** Markdown joins lines, but someone who writes one field a line means them as lines. In mid-sentence it is a wrap. */
function keepFieldsOnTheirLines(tokens: readonly Token[]): void {
  const lines = tokens.filter(({ type }) => type === 'inline').flatMap(sourceLines);
  const labels = labelLines(lines);
  for (const [index, { softBreak, text }] of lines.entries()) {
    const previous = lines[index - 1]?.text ?? '';
    const isInSentence =
      labels[index - 1]?.lastField?.kind === 'body' && !endsSentence(previous) && !isBareAnchor(text);
    if (softBreak && ((anchorAt(text) && !isInSentence) || isBareAnchor(previous))) softBreak.type = 'hardbreak';
  }
}

/** Text with a line of dashes under it is a heading to Markdown, but a sentence there was meant as text above a rule. */
function demoteUnderlinedProse(tokens: readonly Token[]): void {
  for (const [index, open] of tokens.entries()) {
    const inline = tokens[index + 1];
    const close = tokens[index + 2];
    if (
      open.type !== 'heading_open' ||
      open.markup.startsWith('#') ||
      !inline ||
      !close ||
      !endsSentence(inline.content)
    )
      continue;
    open.tag = 'p';
    Object.assign(close, { type: 'html_block', content: '</p><hr>' });
  }
}

const HTML_TAG = new RegExp(
  `^\\s*<(?:[!?]|/?(?:\\w+-[\\w-]+|${(
    'a abbr address article aside b big blockquote br caption center cite code col colgroup dd del details dfn div dl dt em ' +
    'figcaption figure font footer h[1-6] header hr i iframe img input ins kbd li main mark math m[ion] mrow msu[bp] nav ol p ' +
    'picture pre q s samp script section small source span strike strong style su[bp] summary svg table tbody td tfoot th thead ' +
    'time tr tt u ul var video wbr'
  ).replaceAll(' ', '|')})[\\s/>])`,
  'i',
);

/** Words such as “<name of buyer>” pass for a tag. The author typed them, so they stay. */
function keepWordsInBrackets(tokens: readonly Token[]): void {
  for (const token of tokens.flatMap((one) => [one, ...(one.children ?? [])])) {
    if (!token.type.startsWith('html_') || HTML_TAG.test(token.content)) continue;
    if (token.type === 'html_inline') token.type = 'text';
    else token.content = `<p>${markdown.utils.escapeHtml(token.content)}</p>`;
  }
}

export function readMarkdown(bytes: Uint8Array, deadline: Deadline): ReadResult {
  const { text, findings } = decode(bytes);
  const tokens = tokensOf(text, deadline);
  keepWordsInBrackets(tokens);
  keepFieldsOnTheirLines(tokens);
  demoteUnderlinedProse(tokens);
  const source = sourceFromHtml(markdown.renderer.render(tokens, markdown.options, {}), deadline);
  source.findings.push(...findings, {
    code: 'NOT_DELIVERY_FORMAT',
    message: 'This is Markdown. Records are issued as PDF/A, HTML or text.',
  });
  return { source };
}
