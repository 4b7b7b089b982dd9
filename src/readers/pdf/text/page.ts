import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import { isInvisible } from '../../../core/text/normalize.ts';
import type { ReaderFinding } from '../../../core/text/source.ts';
import type { Deadline } from '../../reader.ts';
import type { PdfLibrary } from '../file/open.ts';
import { play, type OperatorList, type Resources } from '../file/operators.ts';
import type { Box, Glyph, Page, Piece } from '../model.ts';
import { tagsOf } from '../structure/tags.ts';
import { applyActualText } from './actual-text.ts';
import {
  annotationFindings,
  intrusiveBoxesAmong,
  mayCoverText,
  statedWordsOf,
  type Annotation,
} from './annotations.ts';
import { markDrawnBullets } from './bullets.ts';
import { Canvas } from './canvas.ts';
import { Characters } from './characters.ts';
import { DamagedMaps } from './damaged-maps.ts';
import { readDrawnEuros } from './drawn-signs.ts';
import { withDropCapsJoined } from './drop-caps.ts';
import { Inks, describeFont, type Font, type LoadedFont } from './fonts.ts';
import { areaOf, toMatrix } from './geometry.ts';
import { withoutLeaders } from './leaders.ts';
import { isLevel, turnUpright } from './orientation.ts';
import { warnOfOutlines } from './outlines.ts';
import { toPieces } from './pieces.ts';
import { strokesOf } from './strokes.ts';
import { hideUnseen } from './visibility.ts';

export interface ReadPage extends Page {
  /** Text that is there but cannot be seen, and text that falls outside the page or its clip. */
  hidden: Piece[];
  clipped: Piece[];
  /** Text at an angle to the rest. */
  slanted: string;
  /** Much of the page is a picture, or a drawing as intricate as lettering. */
  isPictorial: boolean;
  images: Box[];
  /** What its stamps and other annotations say. */
  stamps: string[];
  /** The references of its signature boxes that could change what it seems to say. */
  intrusiveBoxes: string[];
  usesMissingFont: boolean;
  findings: ReaderFinding[];
}

const PICTORIAL_SHARE = 0.15;
const SHAPES_OF_LETTERING = 150;
const SPACE_EMS = 0.15;
const JUMP_EMS = 1;

/** Direction marks and zero-width spaces may have glyphs of their own. */
const isPlaced = ({ x, y, width, text }: Glyph): boolean =>
  text !== '' && !isInvisible(text) && Number.isFinite(x + y + width);

/** Reads the pages of one file, and keeps what they share. */
export class PageReader {
  readonly #inks = new Inks();
  readonly #characters: Characters;
  readonly #damagedMaps = new DamagedMaps();
  readonly #fonts = new Map<string, Font | undefined>();
  #layers: ReturnType<PDFDocumentProxy['getOptionalContentConfig']> | undefined;

  constructor(
    private readonly pdf: PDFDocumentProxy,
    private readonly library: PdfLibrary,
    producer = '',
  ) {
    this.#characters = new Characters(producer.includes('Ghostscript'));
  }

  async readAll(deadline: Deadline): Promise<ReadPage[]> {
    const pages: ReadPage[] = [];
    const readEach = async (numbers: readonly number[]): Promise<void> => {
      for (const number of numbers) {
        deadline();
        pages[number - 1] = await this.read(number);
      }
    };
    await readEach(Array.from({ length: this.pdf.numPages }, (_, index) => index + 1));
    await readEach(this.#damagedMaps.pagesToReadAgain);
    return pages;
  }

  async read(number: number): Promise<ReadPage> {
    const page = await this.pdf.getPage(number);
    const viewport = page.getViewport({ scale: 1 });
    const { width, height, transform } = viewport;
    const annotations = (await page.getAnnotations()) as Annotation[];
    const { ENABLE, DISABLE } = this.library.AnnotationMode;
    const operators = await page.getOperatorList({ annotationMode: annotations.some(mayCoverText) ? ENABLE : DISABLE });
    const sheet = { left: 0, top: 0, right: width, bottom: height };
    const canvas = new Canvas(toMatrix(transform), sheet, this.#inks, this.#characters);
    play(operators, canvas, await this.#resourcesOf(page, operators), this.library.OPS);
    page.cleanup();
    await this.#damagedMaps.mend(canvas.glyphs, number);
    canvas.clusters.forEach(applyActualText);
    // Before the glyphs are turned upright.
    const intrusiveBoxes = intrusiveBoxesAmong(annotations, viewport, canvas.glyphs);
    const read = interpret(canvas, number, width, height);
    read.findings.push(...annotationFindings(annotations, number));
    return { ...read, intrusiveBoxes, stamps: [...statedWordsOf(annotations), linesOf(canvas.stamped)] };
  }

  async #resourcesOf(page: PDFPageProxy, { fnArray, argsArray }: OperatorList): Promise<Resources> {
    const { OPS } = this.library;
    const operandsOf = (operator: number): unknown[][] =>
      argsArray.filter((_, index) => fnArray[index] === operator) as unknown[][];
    for (const name of operandsOf(OPS.dependency).flat().map(String)) {
      if (this.#fonts.has(name) || !/_f\w+$|font_error/.test(name)) continue;
      // A font that failed to load is a message.
      const font = await new Promise<LoadedFont | string>((resolve) => page.commonObjs.get(name, resolve));
      this.#fonts.set(name, typeof font === 'object' ? describeFont(font) : undefined);
    }
    const marks = operandsOf(OPS.beginMarkedContentProps);
    const tags = tagsOf(marks.some(([, id]) => typeof id === 'number') ? await page.getStructTree() : null);
    const layers = marks.some(([name]) => name === 'OC')
      ? await (this.#layers ??= this.pdf.getOptionalContentConfig())
      : undefined;
    return {
      font: (name) => this.#fonts.get(name),
      tag: (id) => tags.get(id),
      isLayerShown: (layer) => layers?.isVisible(layer) !== false,
    };
  }
}

/** Glyphs at any angle, in the order of drawing. A jump starts a line, and a gap is a space. */
const linesOf = (glyphs: readonly Glyph[]): string =>
  glyphs
    .filter((glyph) => isPlaced(glyph) && !glyph.hidden)
    .map(({ text, x, y, ink }, index, all) => {
      const previous = all[index - 1];
      const gap = previous ? (Math.hypot(x - previous.x, y - previous.y) - previous.width) / ink.size : 0;
      return (gap > JUMP_EMS ? '\n' : gap > SPACE_EMS ? ' ' : '') + text;
    })
    .join('');

function interpret(
  canvas: Canvas,
  number: number,
  width: number,
  height: number,
): Omit<ReadPage, 'stamps' | 'intrusiveBoxes'> {
  const { back, ...size } = turnUpright(canvas.glyphs.concat(canvas.clipped), canvas.shapes, width, height);
  hideUnseen(canvas.glyphs, canvas.shapes);
  readDrawnEuros(canvas.glyphs, canvas.shapes);
  const glyphs = canvas.glyphs.filter(isPlaced);
  const level = glyphs.filter(isLevel);
  const seen = level.filter(({ hidden }) => !hidden);
  const unseen = level.filter(({ hidden }) => hidden);
  const pictured = canvas.pictures.reduce((total, box) => total + areaOf(box), 0) > PICTORIAL_SHARE * width * height;
  const isRecognizedScan = pictured && unseen.length > 4 * seen.length;
  const pieces = withDropCapsJoined(toPieces(withoutLeaders(isRecognizedScan ? level : seen), number, back));
  warnOfOutlines(pieces, canvas.shapes);
  markDrawnBullets(pieces, canvas.shapes);

  const faults: [boolean, ReaderFinding['code'], string][] = [
    [
      isRecognizedScan,
      'LAYOUT_UNCERTAIN',
      `Page ${number} is a scan with recognized text behind it, which may differ from the picture. Compare them.`,
    ],
    [
      canvas.writesDownwards,
      'LAYOUT_UNCERTAIN',
      `Some text on page ${number} is written downwards, and may have been read out of order.`,
    ],
    [
      canvas.lacksFont,
      'UNREADABLE_CHARACTERS',
      `Some text on page ${number} is in a font that cannot be read, and is missing from the extraction.`,
    ],
  ];
  return {
    number,
    ...size,
    pieces,
    strokes: strokesOf(canvas.shapes, pieces, number),
    hidden: isRecognizedScan ? [] : toPieces(unseen, number, back),
    clipped: toPieces(
      canvas.clipped.filter((glyph) => isPlaced(glyph) && isLevel(glyph)),
      number,
      back,
    ),
    slanted: linesOf(glyphs.filter((glyph) => !isLevel(glyph))).trim(),
    images: canvas.images,
    usesMissingFont: canvas.usesMissingFont,
    isPictorial: pictured || canvas.shapes.length > SHAPES_OF_LETTERING,
    findings: faults.filter(([holds]) => holds).map(([, code, message]) => ({ code, page: number, message })),
  };
}
