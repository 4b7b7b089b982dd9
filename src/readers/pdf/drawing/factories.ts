// pdf.js's own factories use `document`, which a worker lacks.

interface Surface {
  canvas: OffscreenCanvas | null;
  context: OffscreenCanvasRenderingContext2D | null;
}

const GAP_LABEL = 'Picture not shown';

export class CanvasFactory {
  /** How many pictures could not be decoded. */
  gaps = 0;

  create(width: number, height: number): Surface {
    const canvas = new OffscreenCanvas(width, height);
    return { canvas, context: canvas.getContext('2d', { willReadFrequently: true }) };
  }

  reset({ canvas }: Surface, width: number, height: number): void {
    if (canvas) Object.assign(canvas, { width, height });
  }

  destroy(surface: Surface): void {
    this.reset(surface, 0, 0);
    surface.canvas = surface.context = null;
  }

  /** A picture fills the unit square of the context's transform. */
  drawGap(context: OffscreenCanvasRenderingContext2D): void {
    this.gaps++;
    const { a, b, c, d, e, f } = context.getTransform();
    const [width, height] = [Math.abs(a) + Math.abs(c), Math.abs(b) + Math.abs(d)];
    context.save();
    context.fillStyle = '#e3e3e3';
    context.fillRect(0, 0, 1, 1);
    context.resetTransform();
    const font = `${Math.min(height / 2, width / 12, 28)}px sans-serif`;
    Object.assign(context, { font, fillStyle: '#444', textAlign: 'center', textBaseline: 'middle' });
    context.fillText(GAP_LABEL, e + (a + c) / 2, f + (b + d) / 2);
    context.restore();
  }
}

const none = (): string => 'none';

export class FilterFactory {
  readonly addFilter = none;
  readonly addHCMFilter = none;
  readonly addAlphaFilter = none;
  readonly addLuminosityFilter = none;
  readonly addHighlightHCMFilter = none;
  readonly destroy = none;
}
