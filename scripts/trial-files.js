import { fileURLToPath } from 'node:url';

/** Five conforming records in four formats, for trying the main job in another browser. */
export const FILES = [
  'pdf/libreoffice-pdfa.pdf',
  'pdf/predefined-cmap.pdf',
  'docx/runs.docx',
  'html/table.html',
  'rules/plain.txt',
].map((path) => fileURLToPath(new URL(`../fixtures/corpus/${path}`, import.meta.url)));
