import { fieldOf } from '../labels.ts';
import type { Box, Page } from '../model.ts';
import { areaOf, intersection } from '../text/geometry.ts';
import type { ReadPage } from '../text/page.ts';

/** A scanned sheet that was placed within a page's margins, under a typed heading, still covers this much of it. */
const LEAST_SCANNED_SHARE = 0.3;
/** A heading or a caption takes less room than this, beside the picture's. */
const MOST_TYPED_SHARE = 0.06;

const totalArea = (boxes: readonly Box[]): number => boxes.reduce((total, box) => total + areaOf(box), 0);

const isSameBox = (a: Box, b: Box): boolean =>
  Math.abs(a.left - b.left) + Math.abs(a.top - b.top) + Math.abs(a.bottom - b.bottom) < 1;

/** Whether a page shows little but a picture, which may be a scan. `content` is the page without its furniture. */
export function isMostlyPicture(page: ReadPage, content: Page, all: readonly ReadPage[]): boolean {
  if (content.pieces.length === 0) return page.isPictorial;
  if (page.images.length === 0 || content.pieces.some(fieldOf)) return false;
  const liesUnder = ({ pieces }: Page, image: Box): boolean =>
    pieces.some((piece) => areaOf(intersection(piece, image)) > 0);
  const first = all[0] ?? page;
  // A cover's picture under its title, or a letterhead that is also under the record's fields.
  const isGround = (image: Box): boolean =>
    (page === first && liesUnder(content, image)) ||
    all.some(
      (other) =>
        other.images.some((one) => isSameBox(one, image)) && other.pieces.some(fieldOf) && liesUnder(other, image),
    );
  const isLarge = (images: readonly Box[]): boolean =>
    totalArea(images) > LEAST_SCANNED_SHARE * page.width * page.height &&
    totalArea(content.pieces) < MOST_TYPED_SHARE * totalArea(images);
  return isLarge(page.images) && isLarge(page.images.filter((image) => !isGround(image)));
}
