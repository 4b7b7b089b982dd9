import type { Box, Glyph, Tag } from '../model.ts';
import type { Cluster } from './actual-text.ts';
import type { Characters } from './characters.ts';
import type { ListedGlyph } from './parsed-font.ts';
import type { Font, Inks } from './fonts.ts';
import { IDENTITY, areaOf, boxOf, contains, intersection, multiply, type Matrix } from './geometry.ts';
import { lightnessOf, subpathsOf, type Shape } from './shapes.ts';

/** A shape that has this much of another inside it is that one’s frame. */
const SHARE_WITHIN_FRAME = 0.5;

export interface GraphicsState {
  matrix: Matrix;
  clip: Box;
  fill: string;
  stroke: string;
  opacity: number;
  strokeOpacity: number;
  /** Of the transparency groups around what is drawn. */
  groupOpacity: number;
  /** By their names in CSS. `source-over` is plain painting. */
  blendMode: string;
  groupBlendMode: string;
  isMasked: boolean;
  font: Font | undefined;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  renderingMode: number;
}

/** What the marked content around a glyph says of it. */
export interface Marking {
  tag?: Tag | 'artifact';
  hidden?: boolean;
  cluster?: Cluster;
}

const STROKED = 1;
const FILLED_AND_STROKED = 2;
const INVISIBLE = 3;
// In points.
const SMALLEST_LEGIBLE = 1.5;
const SMALLEST_PICTURE = 5;
/** Under more paint than this, black text cannot be made out. */
const LEAST_COVERING_OPACITY = 0.95;
/** One path may black out several lines. A path with more parts than this is a drawing. */
const MOST_BARS = 40;

/** For a glyph that has no Unicode value, pdf.js gives its code instead. In a one-byte font, the two often agree. */
const mayBeUnmapped = ({ unicode, originalCharCode: code }: ListedGlyph): boolean =>
  (code < 0x20 || code > 0x7e) && unicode === String.fromCharCode(code);

/** Stands in for the drawing surface: it notes where each glyph and shape would land. */
export class Canvas {
  readonly glyphs: Glyph[] = [];
  /** Glyphs that fall outside the page or the clip. */
  readonly clipped: Glyph[] = [];
  readonly shapes: Shape[] = [];
  /** What annotations write. It is no part of the text, but a stamp can mark the page. */
  readonly stamped: Glyph[] = [];
  /** Images and shadings, and the images alone. */
  readonly pictures: Box[] = [];
  readonly images: Box[] = [];
  readonly clusters: Cluster[] = [];
  readonly markings: Marking[] = [];
  lacksFont = false;
  /** Visible text is in a font that the file does not embed. */
  usesMissingFont = false;
  writesDownwards = false;
  state: GraphicsState;
  readonly #saved: GraphicsState[] = [];
  readonly #initial: GraphicsState;
  #isInAnnotation = false;
  #lineMatrix = IDENTITY;
  #advance = 0;

  constructor(
    matrix: Matrix,
    clip: Box,
    private readonly inks: Inks,
    private readonly characters: Characters,
  ) {
    const text = {
      font: undefined,
      fontSize: 0,
      charSpacing: 0,
      wordSpacing: 0,
      stretch: 1,
      leading: 0,
      rise: 0,
      renderingMode: 0,
    };
    this.state = {
      matrix,
      clip,
      fill: '#000000',
      stroke: '#000000',
      opacity: 1,
      strokeOpacity: 1,
      groupOpacity: 1,
      blendMode: 'source-over',
      groupBlendMode: 'source-over',
      isMasked: false,
      ...text,
    };
    this.#initial = { ...this.state };
  }

  /** Annotations come after the page's content. Their shapes may cover its text, but their own text is not read. */
  startAnnotation(): void {
    this.state = { ...this.#initial };
    this.#isInAnnotation = true;
    this.markings.length = 0;
  }

  save(): void {
    this.#saved.push({ ...this.state });
  }

  restore(): void {
    this.state = this.#saved.pop() ?? this.state;
  }

  transform(matrix: Matrix): void {
    this.state.matrix = multiply(this.state.matrix, matrix);
  }

  clipTo(corners: ArrayLike<number>): void {
    this.state.clip = intersection(this.state.clip, boxOf(this.state.matrix, corners));
  }

  startLine(matrix: Matrix): void {
    this.#lineMatrix = matrix;
    this.#advance = 0;
  }

  moveLine(x: number, y: number): void {
    this.startLine(multiply(this.#lineMatrix, [1, 0, 0, 1, x, y]));
  }

  showText(items: readonly (ListedGlyph | number)[]): void {
    const { font, fontSize, charSpacing, wordSpacing, stretch, rise, clip } = this.state;
    if (!font) return void (this.lacksFont ||= !this.#isInAnnotation);
    this.writesDownwards ||= font.vertical && !this.#isInAnnotation;
    const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = multiply(this.state.matrix, this.#lineMatrix);
    const scale = Math.sqrt(a * a + b * b);
    const first = items.find((item) => typeof item !== 'number');
    const em = font.em * (first?.font ? this.characters.scales.of(first.font) : 1);
    const size = (Math.abs(fontSize * (a * d - b * c)) / scale) * em;
    const direction = Math.sign(fontSize * stretch);
    const angle = (Math.round((Math.atan2(b * direction, a * direction) * 180) / Math.PI) + 360) % 360;
    const mode = this.state.renderingMode & 3;
    this.usesMissingFont ||= !font.isEmbedded && mode !== INVISIBLE && !this.#isInAnnotation;
    const { fill, stroke, opacity: fillOpacity, strokeOpacity, groupOpacity } = this.state;
    const isOutline = mode === STROKED || (mode === FILLED_AND_STROKED && lightnessOf(fill, fillOpacity) === 1);
    const opacity = (isOutline ? strokeOpacity : fillOpacity) * groupOpacity;
    const colour = isOutline ? stroke : fill;
    const ink = this.inks.get(font, size, colour, opacity, mode === FILLED_AND_STROKED);
    const { tag, cluster, hidden: hiddenLayer = false } = this.markings.at(-1) ?? {};
    const isSqueezed = Math.abs(fontSize * stretch) * scale * em < SMALLEST_LEGIBLE / 2;
    const hidden = hiddenLayer || mode === INVISIBLE || opacity === 0 || size < SMALLEST_LEGIBLE || isSqueezed;
    // From a glyph's origin to a point in its body.
    const upX = (b * direction * size) / scale / 3;
    const upY = (-a * direction * size) / scale / 3;
    for (const item of items) {
      if (typeof item === 'number') {
        this.#advance -= (item * fontSize * stretch) / 1000;
        continue;
      }
      const width = item.width * font.unit * fontSize * stretch;
      const x = a * this.#advance + c * rise + e;
      const y = b * this.#advance + d * rise + f;
      const character = this.characters.of(item);
      const glyph = {
        text: character.text,
        x,
        y,
        width: Math.abs(width) * scale,
        angle,
        ink,
        hidden,
        isRaisedForm: character.isRaisedForm,
        doubtful: character.ligatures || character.rivalry ? character : undefined,
        tag,
      };
      const isInClip = contains(clip, x + (a * width) / 2 + upX, y + (b * width) / 2 + upY);
      (this.#isInAnnotation ? this.stamped : isInClip ? this.glyphs : this.clipped).push(glyph);
      if (cluster) {
        cluster.glyphs.push(glyph);
        if (!mayBeUnmapped(item)) cluster.letters += glyph.text;
      }
      this.#advance += width + (charSpacing + (item.isSpace ? wordSpacing : 0)) * stretch;
    }
  }

  paintPath(path: ArrayLike<number>, fills: boolean, strokes: boolean): void {
    const { matrix, fill, stroke } = this.state;
    const opacity = this.state.opacity * this.state.groupOpacity;
    const lightness = lightnessOf(fill, opacity);
    const subpaths = subpathsOf(path, matrix);
    const isSolid = lightness !== undefined && this.#paintsOver(lightness);
    for (const { box, sides, isRectangle, isCurved } of subpaths) {
      // A frame is often filled as one rectangle inside another.
      const isFrame =
        subpaths.length > 1 &&
        (subpaths.length > MOST_BARS ||
          subpaths.some(
            (other) =>
              other.box !== box && areaOf(intersection(other.box, box)) > SHARE_WITHIN_FRAME * areaOf(other.box),
          ));
      if (fills && opacity > 0) this.#addShape(box, lightness, isRectangle && isSolid && !isFrame, isCurved);
      if (strokes && !this.#isInAnnotation)
        for (const side of sides) this.#addShape(side, lightnessOf(stroke, 1), false);
    }
  }

  /** An image fills the unit square. */
  paintImage(isOpaque: boolean): void {
    const box = boxOf(this.state.matrix, [0, 0, 1, 1]);
    this.images.push(intersection(box, this.state.clip));
    this.paintPicture(isOpaque, box);
  }

  paintPicture(isOpaque: boolean, box: Box): void {
    if (Math.min(box.right - box.left, box.bottom - box.top) < SMALLEST_PICTURE) return;
    this.pictures.push(box);
    this.#addShape(box, undefined, isOpaque && this.#paintsOver(undefined));
  }

  /** Whether paint hides what is under it. A highlighter multiplies, which hides text only if its colour is black. */
  #paintsOver(lightness: number | undefined): boolean {
    const { opacity, groupOpacity, isMasked, blendMode, groupBlendMode } = this.state;
    const isBlack = lightness !== undefined && lightness < 1 - LEAST_COVERING_OPACITY;
    const hides = (mode: string): boolean =>
      mode === 'source-over' || (isBlack && (mode === 'multiply' || mode === 'darken'));
    return opacity * groupOpacity > LEAST_COVERING_OPACITY && !isMasked && hides(blendMode) && hides(groupBlendMode);
  }

  #addShape(box: Box, lightness: number | undefined, covers: boolean, isCurved = false): void {
    const shown = intersection(box, this.state.clip);
    if (shown.left > shown.right || shown.top > shown.bottom || this.markings.at(-1)?.hidden) return;
    if (covers || !this.#isInAnnotation)
      this.shapes.push({ ...shown, lightness, covers, isCurved, after: this.glyphs.length });
  }
}
