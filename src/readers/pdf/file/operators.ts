import type { ListedGlyph } from '../text/parsed-font.ts';
import type { Tag } from '../model.ts';
import type { Canvas, Marking } from '../text/canvas.ts';
import type { Font } from '../text/fonts.ts';
import { IDENTITY, toMatrix } from '../text/geometry.ts';
import type { PdfLibrary } from './open.ts';

export interface Resources {
  font: (name: string) => Font | undefined;
  tag: (markedContentId: number) => Tag | undefined;
  isLayerShown: (layer: unknown) => boolean;
}

export interface OperatorList {
  fnArray: number[];
  argsArray: unknown[];
}

type Operators = PdfLibrary['OPS'];
type Handlers = Partial<Record<keyof Operators, (...operands: never[]) => void>>;
type Numbers = ArrayLike<number>;

function textHandlers(canvas: Canvas, resources: Resources): Handlers {
  return {
    beginText: () => canvas.startLine(IDENTITY),
    setFont: (name: string, fontSize: number) => Object.assign(canvas.state, { font: resources.font(name), fontSize }),
    setCharSpacing: (spacing: number) => (canvas.state.charSpacing = spacing),
    setWordSpacing: (spacing: number) => (canvas.state.wordSpacing = spacing),
    setHScale: (percent: number) => (canvas.state.stretch = percent / 100),
    setLeading: (leading: number) => (canvas.state.leading = leading),
    setTextRise: (rise: number) => (canvas.state.rise = rise),
    setTextRenderingMode: (mode: number) => (canvas.state.renderingMode = mode),
    setTextMatrix: (matrix: Numbers) => canvas.startLine(toMatrix(matrix)),
    moveText: (x: number, y: number) => canvas.moveLine(x, y),
    setLeadingMoveText: (x: number, y: number) => {
      canvas.state.leading = -y;
      canvas.moveLine(x, y);
    },
    nextLine: () => canvas.moveLine(0, -canvas.state.leading),
    showText: (items: (ListedGlyph | number)[]) => canvas.showText(items),
  };
}

function graphicsHandlers(canvas: Canvas, resources: Resources, ops: Operators): Handlers {
  const both = [ops.fillStroke, ops.eoFillStroke, ops.closeFillStroke, ops.closeEOFillStroke];
  const filling = new Set([ops.fill, ops.eoFill, ...both]);
  const stroking = new Set([ops.stroke, ops.closeStroke, ...both]);
  let clipsNextPath = false;
  return {
    save: () => canvas.save(),
    restore: () => canvas.restore(),
    transform: (...matrix: number[]) => canvas.transform(toMatrix(matrix)),
    setFillRGBColor: (colour: string) => (canvas.state.fill = colour),
    setStrokeRGBColor: (colour: string) => (canvas.state.stroke = colour),
    setFillColorN: () => (canvas.state.fill = 'pattern'),
    setGState: (entries: [string, unknown][]) => {
      for (const [key, value] of entries) {
        if (key === 'ca') canvas.state.opacity = Number(value);
        else if (key === 'CA') canvas.state.strokeOpacity = Number(value);
        else if (key === 'BM') canvas.state.blendMode = String(value);
        else if (key === 'SMask') canvas.state.isMasked = Boolean(value);
        else if (key === 'Font' && Array.isArray(value))
          Object.assign(canvas.state, { font: resources.font(String(value[0])), fontSize: Number(value[1]) });
      }
    },
    clip: () => (clipsNextPath = true),
    eoClip: () => (clipsNextPath = true),
    constructPath: (paint: number, [path]: [Numbers | null], corners: Numbers | null) => {
      if (path && paint !== ops.endPath) canvas.paintPath(path, filling.has(paint), stroking.has(paint));
      if (clipsNextPath && corners) canvas.clipTo(corners);
      clipsNextPath = false;
    },
    beginGroup: () => {
      canvas.save();
      const { groupOpacity, opacity, blendMode, isMasked, groupBlendMode } = canvas.state;
      Object.assign(canvas.state, {
        groupOpacity: groupOpacity * opacity,
        opacity: 1,
        groupBlendMode: isMasked ? 'masked' : blendMode === 'source-over' ? groupBlendMode : blendMode,
      });
    },
    endGroup: () => canvas.restore(),
    paintFormXObjectBegin: (matrix: Numbers | null, corners: Numbers | null) => {
      canvas.save();
      if (matrix) canvas.transform(toMatrix(matrix));
      if (corners) canvas.clipTo(corners);
    },
    paintFormXObjectEnd: () => canvas.restore(),
    shadingFill: () => canvas.paintPicture(false, canvas.state.clip),
    paintImageXObject: (isOpaque: boolean) => canvas.paintImage(isOpaque),
    beginAnnotation: (_: string, rectangle: Numbers, placing: Numbers, matrix: Numbers) => {
      canvas.startAnnotation();
      canvas.clipTo(rectangle);
      canvas.transform(toMatrix(placing));
      canvas.transform(toMatrix(matrix));
    },
  };
}

function markingHandlers(canvas: Canvas, resources: Resources): Handlers {
  const begin = (label: string | { name: string }, properties?: unknown, actualText?: string | null): void => {
    const name = typeof label === 'string' ? label : label.name;
    const marking: Marking = { ...canvas.markings.at(-1) };
    if (name === 'Artifact') marking.tag = 'artifact';
    else if (name === 'OC') marking.hidden ||= !resources.isLayerShown(properties);
    else if (typeof properties === 'number') marking.tag = resources.tag(properties) ?? marking.tag;
    if (typeof actualText === 'string')
      canvas.clusters.push((marking.cluster = { actualText, glyphs: [], letters: '' }));
    canvas.markings.push(marking);
  };
  return { beginMarkedContent: begin, beginMarkedContentProps: begin, endMarkedContent: () => canvas.markings.pop() };
}

/**
 * Plays a page's operators onto the canvas. pdf.js's own text extraction would lose what layout needs: where each
 * glyph stands, which spaces were typed, colours, rules, and whether text can be seen at all.
 */
export function play({ fnArray, argsArray }: OperatorList, canvas: Canvas, resources: Resources, ops: Operators): void {
  const named = {
    ...textHandlers(canvas, resources),
    ...graphicsHandlers(canvas, resources, ops),
    ...markingHandlers(canvas, resources),
  };
  const handlers = new Map(Object.entries(named).map(([name, handler]) => [ops[name as keyof Operators], handler]));
  fnArray.forEach((operator, index) => handlers.get(operator)?.(...((argsArray[index] ?? []) as never[])));
}
