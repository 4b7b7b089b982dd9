/** What pdf.js does to its host as it loads. Left in, our copy would take the place of a host program's own. */
const EDITS = {
  'pdf.mjs': [
    ['globalThis.pdfjsLib = {', 'void {'],
    // Loads a native canvas package, and sets DOMMatrix, ImageData, Path2D and navigator. Only drawing needs them.
    ['if (isNodeJS) {\n  let canvas;', 'if (false) {\n  let canvas;'],
    ['const SCALE_MATRIX = new DOMMatrix();', 'const SCALE_MATRIX = globalThis.DOMMatrix && new DOMMatrix();'],
  ],
  'pdf.worker.mjs': [['globalThis.pdfjsWorker = {', 'void {']],
};

/** Makes the bundled pdf.js leave the global scope alone. It fails the build if a new pdf.js no longer fits. */
export const privatePdfjs = () => ({
  name: 'private-pdfjs',
  transform: {
    filter: { id: /pdfjs-dist[\\/]legacy[\\/]build[\\/]pdf(?:\.worker)?\.mjs$/ },
    handler: (code, id) => ({
      map: null,
      code: EDITS[id.split(/[\\/]/).at(-1)].reduce((edited, [from, to]) => {
        if (!edited.includes(from)) throw new Error(`${id} no longer has ${JSON.stringify(from)}.`);
        return edited.replace(from, to);
      }, code),
    }),
  },
});
