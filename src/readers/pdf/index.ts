import { findAnchor } from '../../core/record/anchors.ts';
import { LIMITS } from '../../core/limits.ts';
import type { ReaderFinding, Source } from '../../core/text/source.ts';
import { count } from '../../core/wording.ts';
import { UnreadableFile, type Deadline, type ReadResult } from '../reader.ts';
import { BrokenPage } from './file/channel.ts';
import { factsAbout, withPdf } from './file/open.ts';
import { inspect } from './file/streams.ts';
import { layOut } from './lay-out.ts';
import { PageReader, type ReadPage } from './text/page.ts';

const WRONG_CHECKSUM: ReaderFinding = {
  code: 'UNREADABLE_CHARACTERS',
  message: 'Part of the PDF fails its checksum, so some text may have changed in transit. Ask for it to be sent again.',
};

const BROKEN_CONTENT: ReaderFinding = {
  code: 'UNREADABLE_CHARACTERS',
  message: 'Part of a page in the PDF is corrupt, so some text may be missing. Ask for it to be sent again.',
};

const ONLY_ATTACHED =
  'No record is on this PDF’s pages, but it has attached files. Save them from a PDF viewer, and check those.';

const NO_MAP =
  'The PDF’s fonts do not say which letters they draw, so its text cannot be read. Ask for the record as HTML or text.';
/** Of a text's characters. */
const NOTICEABLE_SHARE = 0.01;
/** In a font with no map, at least the spaces are lost, and they are more than this. */
const HOPELESS_SHARE = 0.1;

/** Labels may be in a sound font while their values are not. Such a record is refused, and not denied for its class. */
function noteUnreadableFonts(source: Source, pdfa: string | null): void {
  const share = (source.text.match(/\ufffd/g)?.length ?? 0) / (source.text.length || 1);
  if (share > HOPELESS_SHARE && findAnchor(source.text)) throw new UnreadableFile('NO_TEXT_LAYER', NO_MAP, pdfa);
  if (share <= NOTICEABLE_SHARE) return;
  source.obstacle = NO_MAP;
  source.findings.push({ code: 'UNREADABLE_CHARACTERS', message: NO_MAP });
}

async function claimFindings(
  pdfa: string | null,
  bytes: Uint8Array,
  pages: readonly ReadPage[],
): Promise<ReaderFinding[]> {
  if (pdfa?.startsWith('2')) {
    const { falseClaimIn } = await import('./file/pdfa-claim.ts');
    return falseClaimIn(
      bytes,
      pdfa,
      pages.some(({ usesMissingFont }) => usesMissingFont),
    );
  }
  return [
    {
      code: 'NOT_PDFA',
      message: `The PDF ${pdfa ? `claims to be PDF/A-${pdfa}` : 'makes no PDF/A claim'}. Records are issued as PDF/A-2b.`,
    },
  ];
}

/** Reads strictly first: pdf.js gets past errors in a page only by keeping quiet about them. */
export async function readPages(
  bytes: Uint8Array,
  deadline: Deadline,
  stopAtErrors = true,
): Promise<Awaited<ReturnType<typeof factsAbout>> & { pages: ReadPage[]; isBroken: boolean }> {
  try {
    return await withPdf(bytes, { deadline, stopAtErrors }, async (pdf, library) => {
      if (pdf.numPages > LIMITS.pages)
        throw new UnreadableFile('LIMIT_EXCEEDED', `The PDF has more than ${count(LIMITS.pages, 'page')}.`);
      const facts = await factsAbout(pdf);
      const pages = await new PageReader(pdf, library, facts.producer).readAll(deadline);
      return { pages, ...facts, isBroken: false };
    });
  } catch (error) {
    if (!(error instanceof BrokenPage)) throw error;
    return { ...(await readPages(bytes, deadline, false)), isBroken: true };
  }
}

async function checkSignatures(
  bytes: Uint8Array,
  pages: readonly ReadPage[],
  source: Source,
  deadline: Deadline,
): Promise<ReaderFinding[]> {
  const { signatureFindings } = await import('./signatures/index.ts');
  const wording = ({ text, dividers }: Source): string => JSON.stringify([text, ...dividers]);
  const readsLike = async (revision: Uint8Array): Promise<boolean> =>
    wording((await layOut((await readPages(revision, deadline)).pages, deadline)).source) === wording(source);
  const intrusiveBoxes = new Set(pages.flatMap((page) => page.intrusiveBoxes));
  return signatureFindings({ bytes, intrusiveBoxes, readsLike }, deadline);
}

export async function readPdf(bytes: Uint8Array, deadline: Deadline): Promise<ReadResult> {
  const { hasWrongChecksum, hasByteRange, hasAttachments, inflatedBytes } = await inspect(bytes, deadline);
  const { pages, pdfa, isBroken, hasSignatures, ...facts } = await readPages(bytes, deadline);
  const { source } = await layOut(pages, deadline);
  const obstacle = facts.obstacle ?? (hasAttachments && !findAnchor(source.text) ? ONLY_ATTACHED : undefined);
  const isScan = source.findings.some(({ code }) => code === 'PAGE_WITHOUT_TEXT');
  if (source.text === '' && !obstacle && (isScan || source.setAside.length === 0)) {
    const message = 'The PDF has no text layer: its pages are blank or scanned. Use the record as it was issued.';
    throw new UnreadableFile('NO_TEXT_LAYER', message, pdfa);
  }
  source.findings.push(
    ...(await claimFindings(pdfa, bytes, pages)),
    ...(hasWrongChecksum ? [WRONG_CHECKSUM] : isBroken ? [BROKEN_CONTENT] : []),
  );
  if (hasSignatures || hasByteRange) source.findings.push(...(await checkSignatures(bytes, pages, source, deadline)));
  if (obstacle) source.obstacle = obstacle;
  else noteUnreadableFonts(source, pdfa);
  const { DICTIONARY } = await import('./dictionary.ts');
  source.isWord = (word) => DICTIONARY.has(word);
  source.pageCount = pages.length;
  return { source, pdfa, used: { inflatedBytes, pages: pages.length } };
}
