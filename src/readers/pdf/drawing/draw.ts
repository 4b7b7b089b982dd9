import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { PageBox } from '../../../core/text/printed.ts';
import type { CanvasFactory } from './factories.ts';

export type PageSize = [width: number, height: number];

export interface PictureRequest {
  page: number;
  /** Pixels a point. */
  scale: number;
  /** The whole page, if left out. */
  region?: PageBox;
}

export interface Picture {
  bitmap: ImageBitmap;
  /** How many pictures on the page could not be decoded. */
  gaps: number;
}

/** About 32 MB. At a greater zoom the picture is stretched. */
const MOST_PIXELS = 8_000_000;
const LONGEST_SIDE = 8192;
/** In points, for accents and descenders that reach beyond a box. */
const COVER_MARGIN = 3;

export async function pageSizesOf(pdf: PDFDocumentProxy): Promise<PageSize[]> {
  const sizes: PageSize[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { width, height } = (await pdf.getPage(number)).getViewport({ scale: 1 });
    sizes.push([width, height]);
  }
  return sizes;
}

/** Draws a page, and paints over the `covered` boxes before the picture goes anywhere. */
export async function drawPage(
  pdf: PDFDocumentProxy,
  request: PictureRequest,
  covered: readonly PageBox[],
): Promise<Picture> {
  const page = await pdf.getPage(request.page);
  const whole = page.getViewport({ scale: 1 });
  const [left, top, right, bottom] = request.region ?? [0, 0, whole.width, whole.height];
  const width = right - left;
  const height = bottom - top;
  const scale = Math.min(
    request.scale,
    Math.sqrt(MOST_PIXELS / width / height),
    LONGEST_SIDE / Math.max(width, height),
  );
  const canvas = new OffscreenCanvas(Math.round(width * scale) || 1, Math.round(height * scale) || 1);
  const factory = Object.assign(pdf.canvasFactory as CanvasFactory, { gaps: 0 });
  const viewport = page.getViewport({ scale, offsetX: -left * scale, offsetY: -top * scale });
  await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise;
  page.cleanup();

  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.setTransform(scale, 0, 0, scale, -left * scale, -top * scale);
  context.fillStyle = '#c9c9c9';
  for (const [x0, y0, x1, y1] of covered)
    context.fillRect(x0 - COVER_MARGIN, y0 - COVER_MARGIN, x1 - x0 + 2 * COVER_MARGIN, y1 - y0 + 2 * COVER_MARGIN);
  return { bitmap: canvas.transferToImageBitmap(), gaps: factory.gaps };
}
