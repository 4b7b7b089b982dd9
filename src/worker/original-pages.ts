import type { Classes } from '../core/access/classes.ts';
import { clearForDrawing, hasPages } from '../core/access/pictures.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { mayHold } from '../pipeline/documents.ts';
import type { PageSize, Picture, PictureRequest } from '../readers/pdf/drawing/draw.ts';
import type { Original } from '../readers/pdf/drawing/open-file.ts';
import type { ChosenFile, DrawingJob, RetrievalJob } from './protocol.ts';
import type { Readers } from './readers.ts';

/** Draws the PDFs of a batch. Whether a page may be drawn is decided here, whatever the page asks for. */
export class OriginalPages {
  #last: { key: string; original: Promise<Original> } | undefined;

  constructor(
    private readonly files: readonly ChosenFile[],
    private readonly readers: Readers,
  ) {}

  sizes(document: CheckedDocument | undefined): Promise<PageSize[]> {
    return this.#ask(document, {});
  }

  async draw(document: CheckedDocument | undefined, picture: PictureRequest, authorize: Classes): Promise<Picture> {
    const covered = document && clearForDrawing(document, picture.page, authorize);
    if (!covered) throw new Error('This system is not authorized for this page.');
    return this.#ask(document, { picture, covered });
  }

  async #ask<Result>(document: CheckedDocument | undefined, job: Omit<DrawingJob, 'original'>): Promise<Result> {
    if (!document || !hasPages(document)) throw new Error('This file has no pages to show.');
    const key = `${document.sha256} ${document.name}`;
    if (this.#last?.key !== key) this.#last = { key, original: this.#find(document) };
    const original = await this.#last.original;
    const result = await this.readers.pool.run<Result | null>({ ...job, original }, { isUrgent: true });
    if (result === null) throw new Error('It could not be drawn. Open the file in a PDF viewer.');
    return result;
  }

  async #find({ name, sha256 }: CheckedDocument): Promise<Original> {
    const wanted = { name, sha256 };
    const job: RetrievalJob = { wanted, within: this.files.filter((file) => mayHold(file, wanted)) };
    const content = await this.readers.pool.run<Blob | null>(job, { isUrgent: true });
    if (!content) throw new Error('The file has been moved or changed since it was checked. Choose it again.');
    return { key: sha256 ?? '', content };
  }
}
