// Tests a claim to be PDF/A-2 against those clauses of ISO 19005-2 that are cheap to see. It verifies nothing.
import { BaseStream, Dict } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import type { ReaderFinding } from '../../../core/text/source.ts';
import { listOf } from '../../../core/wording.ts';
import { isProgrammingError } from '../../../core/failure.ts';
import { nameIn, openRevision, type Revision } from './objects.ts';

const FORBIDDEN_ACTIONS = new Set(['JavaScript', 'Launch', 'Sound', 'Movie', 'ResetForm', 'ImportData', 'Hide']);
const NEED_NO_APPEARANCE = new Set(['Link', 'Popup']);
/** Enough for a PDF's header, which may come after some other bytes. */
const HEAD_LENGTH = 1024;

const dictIn = (owner: unknown, key: string): Dict | undefined => {
  const value = owner instanceof Dict && owner.get(key);
  return value instanceof Dict ? value : undefined;
};

function dictsIn(revision: Revision, owner: Dict | undefined, key: string): Dict[] {
  const list = owner?.get(key);
  return Array.isArray(list)
    ? list.map((item) => revision.fetchIfRef(item)).filter((item) => item instanceof Dict)
    : [];
}

/** A tree of pages or of names, with its inner nodes. */
function nodesUnder(revision: Revision, root: Dict | undefined): Dict[] {
  const nodes = new Set(root ? [root] : []);
  for (const node of nodes) for (const kid of dictsIn(revision, node, 'Kids')) nodes.add(kid);
  return [...nodes];
}

function lacksAppearance(annotation: Dict): boolean {
  const rectangle = annotation.get('Rect');
  const isPoint = Array.isArray(rectangle) && rectangle[0] === rectangle[2] && rectangle[1] === rectangle[3];
  return annotation.get('AP') === undefined && !isPoint && !NEED_NO_APPEARANCE.has(nameIn(annotation, 'Subtype') ?? '');
}

function isNoPdf(file: Dict): boolean {
  const content = dictIn(file, 'EF')?.get('F');
  return content instanceof BaseStream && !String.fromCharCode(...content.getBytes(HEAD_LENGTH)).includes('%PDF-');
}

/** Without an output intent, each colour must be defined by the file. This holds only where no page defines any. */
function lacksOutputIntent(revision: Revision, pages: readonly Dict[]): boolean {
  const hasProfile = dictsIn(revision, revision.root, 'OutputIntents').some((one) => one.getRaw('DestOutputProfile'));
  const definesColours = (page: Dict): boolean =>
    ['ColorSpace', 'XObject'].some((key) => [...(dictIn(dictIn(page, 'Resources'), key)?.getKeys() ?? [])].length > 0);
  return !hasProfile && !pages.some(definesColours);
}

function brokenClauses(revision: Revision): (string | false)[] {
  const { root } = revision;
  if (revision.encrypt) return ['is encrypted (6.1.3)'];
  const pages = nodesUnder(revision, dictIn(root, 'Pages'));
  const annotations = pages.flatMap((page) => dictsIn(revision, page, 'Annots'));
  const names = dictIn(root, 'Names');
  const actions = [dictIn(root, 'OpenAction'), ...annotations.map((annotation) => dictIn(annotation, 'A'))];
  const namedIn = (tree: string): Dict[] =>
    nodesUnder(revision, dictIn(names, tree)).flatMap((node) => dictsIn(revision, node, 'Names'));
  const hasScript =
    namedIn('JavaScript').length > 0 || actions.some((one) => one && FORBIDDEN_ACTIONS.has(nameIn(one, 'S') ?? ''));
  return [
    lacksOutputIntent(revision, pages) && 'has no output intent for its colours (6.2.4.3)',
    annotations.some(lacksAppearance) && 'has an annotation with no appearance (6.3.3)',
    hasScript && 'has a script or another forbidden action (6.5.1)',
    namedIn('EmbeddedFiles').some(isNoPdf) && 'has an attachment that is no PDF/A (6.8)',
  ];
}

/** Whether a font is missing that draws visible text is known only from reading the pages. */
export function falseClaimIn(bytes: Uint8Array, level: string, usesMissingFont: boolean): ReaderFinding[] {
  const faults: (string | false)[] = [usesMissingFont && 'has a font that is not embedded (6.2.11.4)'];
  try {
    faults.push(...brokenClauses(openRevision(bytes)));
  } catch (error) {
    // An object that cannot be parsed proves none of these faults.
    if (isProgrammingError(error)) throw error;
  }
  const found = faults.filter((fault) => fault !== false);
  const message = `The PDF claims to be PDF/A-${level}, but it ${listOf(found)}. The clauses are those of ISO 19005-2.`;
  return found.length > 0 ? [{ code: 'PDFA_CLAIM_FALSE', message }] : [];
}
