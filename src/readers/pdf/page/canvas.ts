import type { Cluster } from '../file/actual-text.ts';
import type { Box, Glyph, Tag } from '../model.ts';
import { letterOf, type Font, type Inks } from './fonts.ts';
import { IDENTITY, boxOf, contains, intersection, multiply, type Matrix } from './geometry.ts';
import { lightnessOf, subpathsOf, type Shape } from './shapes.ts';

/** A glyph as pdf.js lists it. */
export interface ListedGlyph {
  unicode: string;
  width: number;
  isSpace: boolean;
  originalCharCode: number;
}

export interface GraphicsState {
  matrix: Matrix;
  clip: Box;
  fill: string;
  stroke: string;
  opacity: number;
  strokeOpacity: number;
  /** Of the transparency groups around what is drawn. */
  groupOpacity: number;
  /** A blend mode or a soft mask is in force. */
  blends: boolean;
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

const [STROKED, FILLED_AND_STROKED, INVISIBLE] = [1, 2, 3];
// In points.
const [SMALLEST_LEGIBLE, SMALLEST_PICTURE] = [1.5, 8];

/** For a glyph that has no Unicode value, pdf.js gives its code instead. In a one-byte font, the two often agree. */
const mayBeUnmapped = ({ unicode, originalCharCode: code }: ListedGlyph): boolean =>
  (code < 0x20 || code > 0x7e) && unicode === String.fromCharCode(code);

/** Stands in for the drawing surface: it notes where each glyph and shape would land. */
export class Canvas {
  readonly glyphs: Glyph[] = [];
  /** Glyphs that fall outside the page or the clip. */
  readonly clipped: Glyph[] = [];
  readonly shapes: Shape[] = [];
  readonly pictures: Box[] = [];
  readonly clusters: Cluster[] = [];
  readonly markings: Marking[] = [];
  lacksFont = false;
  writesDownwards = false;
  state: GraphicsState;
  readonly #saved: GraphicsState[] = [];
  #lineMatrix = IDENTITY;
  #advance = 0;

  constructor(
    matrix: Matrix,
    clip: Box,
    private readonly inks: Inks,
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
      blends: false,
      ...text,
    };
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
    if (!font) return void (this.lacksFont = true);
    this.writesDownwards ||= font.vertical;
    const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = multiply(this.state.matrix, this.#lineMatrix);
    const scale = Math.sqrt(a * a + b * b);
    const size = (Math.abs(fontSize * (a * d - b * c)) / scale) * font.em;
    const direction = Math.sign(fontSize * stretch);
    const angle = (Math.round((Math.atan2(b * direction, a * direction) * 180) / Math.PI) + 360) % 360;
    const mode = this.state.renderingMode & 3;
    const { fill, stroke, opacity: fillOpacity, strokeOpacity, groupOpacity } = this.state;
    const isOutline = mode === STROKED || (mode === FILLED_AND_STROKED && lightnessOf(fill, fillOpacity) === 1);
    const opacity = (isOutline ? strokeOpacity : fillOpacity) * groupOpacity;
    const colour = isOutline ? stroke : fill;
    const ink = this.inks.get(font, size, colour, opacity, mode === FILLED_AND_STROKED);
    const { tag, cluster, hidden: hiddenLayer = false } = this.markings.at(-1) ?? {};
    const isSqueezed = Math.abs(fontSize * stretch) * scale * font.em < SMALLEST_LEGIBLE / 2;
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
      const glyph = {
        text: letterOf(item.unicode),
        x,
        y,
        width: Math.abs(width) * scale,
        angle,
        ink,
        hidden,
        tag,
      };
      (contains(clip, x + (a * width) / 2 + upX, y + (b * width) / 2 + upY) ? this.glyphs : this.clipped).push(glyph);
      if (cluster) {
        cluster.glyphs.push(glyph);
        if (!mayBeUnmapped(item)) cluster.letters += glyph.text;
      }
      this.#advance += width + (charSpacing + (item.isSpace ? wordSpacing : 0)) * stretch;
    }
  }

  paintPath(path: ArrayLike<number>, fills: boolean, strokes: boolean): void {
    const { matrix, fill, stroke, blends } = this.state;
    const opacity = this.state.opacity * this.state.groupOpacity;
    const subpaths = subpathsOf(path, matrix);
    for (const { box, sides, isRectangle } of subpaths) {
      // A frame is often filled as one rectangle inside another.
      const covers = isRectangle && subpaths.length === 1 && opacity === 1 && !blends && fill.startsWith('#');
      if (fills && opacity > 0) this.#addShape(box, lightnessOf(fill, opacity), covers);
      if (strokes) for (const side of sides) this.#addShape(side, lightnessOf(stroke, 1), false);
    }
  }

  /** A picture fills the unit square; a shading fills the clip. */
  paintPicture(box = boxOf(this.state.matrix, [0, 0, 1, 1])): void {
    if (Math.min(box.right - box.left, box.bottom - box.top) < SMALLEST_PICTURE) return;
    this.pictures.push(box);
    this.#addShape(box, undefined, false);
  }

  #addShape(box: Box, lightness: number | undefined, covers: boolean): void {
    const shown = intersection(box, this.state.clip);
    if (shown.left > shown.right || shown.top > shown.bottom || this.markings.at(-1)?.hidden) return;
    this.shapes.push({ ...shown, lightness, covers, after: this.glyphs.length });
  }
}
