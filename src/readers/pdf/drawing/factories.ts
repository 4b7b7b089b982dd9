// pdf.js's own factories use `document`, which a worker lacks.

interface Surface {
  canvas: OffscreenCanvas | null;
  context: OffscreenCanvasRenderingContext2D | null;
}

const GAP_LABEL = 'Picture not shown';
/** Of brightness, as PDF defines it. */
const RED_SHARE = 0.3;
const GREEN_SHARE = 0.59;
const BLUE_SHARE = 0.11;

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

  /** Part of a soft mask, as opaque as it was bright. `transfer` maps each of the 256 levels to another. */
  alphaFromBrightness(
    mask: OffscreenCanvas,
    area: [number, number, number, number],
    transfer?: Uint8Array,
  ): OffscreenCanvas {
    const result = new OffscreenCanvas(area[2], area[3]);
    const image = mask.getContext('2d')?.getImageData(...area);
    if (!image) return result;
    const { data } = image;
    for (let at = 0; at < data.length; at += 4) {
      const brightness =
        RED_SHARE * (data[at] ?? 0) + GREEN_SHARE * (data[at + 1] ?? 0) + BLUE_SHARE * (data[at + 2] ?? 0);
      const level = Math.round((brightness * (data[at + 3] ?? 0)) / 255);
      data[at + 3] = transfer?.[level] ?? level;
    }
    result.getContext('2d')?.putImageData(image, 0, 0);
    return result;
  }

  /** A picture fills the unit square of the context's transform. */
  drawGap(context: OffscreenCanvasRenderingContext2D): void {
    this.gaps++;
    const { a, b, c, d, e, f } = context.getTransform();
    const width = Math.abs(a) + Math.abs(c);
    const height = Math.abs(b) + Math.abs(d);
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
  readonly addHighlightHCMFilter = none;
  readonly destroy = none;
}
