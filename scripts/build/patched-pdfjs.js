import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { STAND_INS, WITHOUT_NEW_BUILT_INS } from './pdfjs-stand-ins.js';

/** Each edit is the text to find, and what replaces it. `tests/unit/readers/pdf` has a test for what each one gives. */
const EDITS = {
  'pdf.mjs': [
    // Left in, these globals would take the place of a host program's own pdf.js.
    ['globalThis.pdfjsLib = {', 'void {'],
    ['const SCALE_MATRIX = new DOMMatrix();', 'const SCALE_MATRIX = globalThis.DOMMatrix && new DOMMatrix();'],
    // A worker has no SVG filters, with which pdf.js turns a mask's brightness into transparency.
    [
      'layerCtx.filter = this.filterFactory.addLuminosityFilter(transferMap);',
      'maskCanvas = this.canvasFactory.alphaFromBrightness(maskCanvas, [maskX, maskY, width, height], transferMap); maskX = maskY = 0;',
    ],
    // A gradient that pdf.js cannot draw is mostly a faint ground, and would come out bright pink.
    ['return "hotpink";', 'return "#80808020";'],
    // Lets the canvas factory fill the place of a picture that could not be decoded.
    [
      'warn("Dependent image isn\'t ready yet");\n      return;\n    }\n    this.paintInlineImageXObject(',
      'return void this.canvasFactory.drawGap(this.ctx);\n    }\n    this.paintInlineImageXObject(',
    ],
  ],
  'pdf.worker.mjs': [
    ['globalThis.pdfjsWorker = {', 'void {'],
    // Lets the check of signatures read the file's objects, and the check of limits unpack Brotli.
    [
      'export { WorkerMessageHandler };',
      'export { WorkerMessageHandler, PDFDocument, Stream, BaseStream, Dict, Name, Ref, stringToPDFString, BrotliDecode };',
    ],
    ['totalOutput += s.outputUsed;', 'totalOutput += s.outputUsed; options?.onOutput(s.outputUsed);'],
    // Lists a picture without decoding it, and says whether what lies under it can show through. One that is too large is
    // listed as missing.
    [
      'if (maxImageSize !== -1 && w * h > maxImageSize) {\n      const msg',
      `if (maxImageSize === 0) {
        const isOpaque = !["SMask", "Mask", "SMaskInData", "OC"].some((key) => dict.get(key)) && !dict.get("IM", "ImageMask");
        return void operatorList.addOp(OPS.paintImageXObject, [isOpaque]);
      }
      if (w * h > maxImageSize) return void operatorList.addOp(OPS.paintImageXObject, [null]);
      if (false) {\n      const msg`,
    ],
    // Hands on the ActualText of marked content, which pdf.js drops.
    [
      'args = [args[0].name, args[1] instanceof Dict ? args[1].get("MCID") : null];',
      `{
        const stated = args[1] instanceof Name ? resources.get("Properties")?.get?.(args[1].name) : args[1];
        const [id, text] = ["MCID", "ActualText"].map((key) => (stated instanceof Dict ? stated.get(key) : null));
        args = [args[0].name, id, typeof text === "string" ? stringToPDFString(text, true) : null];
      }`,
    ],
    // Gives each glyph its font, whose Unicode map and outlines the reader looks at.
    ['return this._glyphCache[charcode] = glyph;', 'glyph.font = this;\n return this._glyphCache[charcode] = glyph;'],
    // A page's content is small, and is inflated sooner than the platform's own inflater is set up.
    [
      'class FlateStream extends DecodeStream {\n  #isAsync = true;',
      'class FlateStream extends DecodeStream {\n  #isAsync = false;',
    ],
    // The JPEG 2000 decoder is a file of its own, and the page asks for none.
    ['this.#getJsModule(resolve);', 'resolve(null);'],
    // Unless a page is drawn, no outlines are built.
    [
      'PartialEvaluator.buildFontPaths(font, glyphs, this.handler, this.options);\n      }\n    }\n    return glyphs;',
      'if (this.options.maxImageSize !== 0) PartialEvaluator.buildFontPaths(font, glyphs, this.handler, this.options);}} return glyphs;',
    ],
  ],
};

/** What the edits above and the reader call, but no edit quotes. A `catch` or a default would hide that it was renamed. */
const RELIED_ON = {
  'pdf.mjs': [
    'src.CMapReaderFactory',
    'src.CanvasFactory',
    'src.FilterFactory',
    'src.maxImageSize',
    'src.stopAtErrors',
  ],
  'pdf.worker.mjs': [
    '  getPathJs(unicode) {',
    '  get renderer() {',
    'this.fontChar = fontChar;',
    'this.composite = ',
    '"missingFile"',
    'this.toUnicode = ',
    '  _charToGlyph(charcode',
    'this.differences = ',
    'this.isInFont = ',
    'font.charProcOperatorList = ',
    'static initializeFromPort(port) {',
  ],
};

const HALF = /pdfjs-dist[\\/]legacy[\\/]build[\\/]pdf(?:\.worker)?\.mjs$/;

/** Applies edits, each the text or pattern to find and what replaces it. It throws if a new pdf.js no longer fits. */
function edited(path, edits) {
  const edit = (code, [from, to]) => {
    const changed = code.replace(from, typeof from === 'string' ? () => to : to);
    if (changed === code) throw new Error(`${path} no longer has ${from}.`);
    return changed;
  };
  const code = readFileSync(path, 'utf8').replace(/\/\/# sourceMappingURL=\S+/, '');
  const gone = RELIED_ON[basename(path)].find((text) => !code.includes(text));
  if (gone) throw new Error(`${path} no longer has ${gone}.`);
  return edits.reduce(edit, code);
}

/** The page's workers are its own, so there the legacy build may add what older browsers lack to their built-ins. */
const forBrowsers = (legacyPath) => edited(legacyPath, EDITS[basename(legacyPath)]);

/** The library runs inside other programs, and must leave their built-ins alone. */
function forNode(legacyPath) {
  const name = basename(legacyPath);
  const edits = [...EDITS[name], ...WITHOUT_NEW_BUILT_INS[name]];
  return STAND_INS + edited(legacyPath.replace(/legacy[\\/](?=build)/, ''), edits);
}

export const patchedPdfjs = ({ isForNode = false } = {}) => ({
  name: 'patched-pdfjs',
  enforce: 'pre',
  load: {
    filter: { id: HALF },
    handler: (id) => ({ code: (isForNode ? forNode : forBrowsers)(id), map: { mappings: '' } }),
  },
});

/** For Vitest, which runs a file under node_modules as it is, and is slow to rewrite one of this size. */
export function patchedPdfjsOnDisk() {
  const folder = fileURLToPath(new URL('../../node_modules/.cache/patched-pdfjs/', import.meta.url));
  mkdirSync(folder, { recursive: true });
  for (const name of Object.keys(EDITS))
    writeFileSync(join(folder, name), forNode(fileURLToPath(import.meta.resolve(`pdfjs-dist/legacy/build/${name}`))));
  return {
    name: 'patched-pdfjs',
    enforce: 'pre',
    resolveId: { filter: { id: HALF }, handler: (id) => join(folder, basename(id)) },
  };
}
