import type { Definitions } from './definition.ts';

export const DOCUMENT_FINDINGS = {
  NO_RECORD: {
    severity: 'error',
    title: 'The file holds no record',
    clause: 'Section 03',
    explanation:
      'No line starts with an anchor. The file may be another document, or its lines may all be indented or quoted.',
    right: 'A record whose anchors start their lines',
    wrong: 'A record quoted in an e-mail, with > before every line',
  },
  NO_TEXT_LAYER: {
    severity: 'error',
    title: 'The PDF holds no text',
    clause: null,
    explanation:
      'Its pages are pictures, as in a scan. Recognizing letters in pictures can misread IDs, so it is not attempted.',
    right: 'The PDF as issued',
    wrong: 'A scan of a printed copy',
  },
  FILE_ENCRYPTED: {
    severity: 'error',
    title: 'The file needs a password',
    clause: null,
    explanation: 'It cannot be read without its password. Open it in its own program and save a copy without one.',
    right: 'A PDF that is only locked against editing',
    wrong: 'A PDF that asks for a password to open',
  },
  FILE_DAMAGED: {
    severity: 'error',
    title: 'The file is damaged',
    clause: null,
    explanation:
      'Part of it is missing or corrupt, often after an interrupted transfer. What remains is not extracted, since it could pass for the whole record.',
    right: 'A complete file',
    wrong: 'The first half of a file',
  },
  FILE_UNSUPPORTED: {
    severity: 'error',
    title: 'The file’s format is not supported',
    clause: 'Section 02',
    explanation: 'Records are read from PDF, HTML, text, DOCX and Markdown. Save the file in one of those.',
    right: 'A Word document saved as .docx',
    wrong: 'A Word 97–2003 .doc file',
  },
  LIMIT_EXCEEDED: {
    severity: 'error',
    title: 'The file is over a limit',
    clause: null,
    explanation:
      'Limits on size, pages, nesting and time keep one file from exhausting the machine. The message names the one that was reached.',
    right: 'A file of up to 50 MB',
    wrong: 'A file of 60 MB',
  },
  VALIDATOR_FAILED: {
    severity: 'error',
    title: 'The validator failed',
    clause: null,
    explanation:
      'A bug in the validator stopped the check, so nothing is known about the file. The message says where it happened and quotes no record, so it can go into a bug report.',
    right: 'A check that runs to its end',
    wrong: 'A check that a programming error stops',
  },
  HIDDEN_TEXT: {
    severity: 'warning',
    title: 'Hidden text was left out',
    clause: null,
    explanation:
      'Text that a reader cannot see holds an anchor or lies inside a value. It is left out here, but another extractor may take it in.',
    right: 'A page that shows all its fields',
    wrong: 'A page with a second, hidden STATUS',
  },
  TRACKED_CHANGES: {
    severity: 'warning',
    title: 'The document has tracked changes',
    clause: null,
    explanation:
      'It was read as if every change were accepted. Settle the changes in Word, so that only one reading is left.',
    right: 'A document with its changes accepted or rejected',
    wrong: 'A document with insertions or deletions pending',
  },
  PAGE_WITHOUT_TEXT: {
    severity: 'warning',
    title: 'A page is a picture',
    clause: null,
    explanation:
      'One page holds an image and no text, as when a scan is added to a PDF. Whatever it shows is missing from the extraction.',
    right: 'A PDF with text on every page',
    wrong: 'A PDF whose last page is a scan',
  },
  UNREADABLE_CHARACTERS: {
    severity: 'warning',
    title: 'Some characters could not be read',
    clause: null,
    explanation:
      'The file does not say which letters some of its glyphs or bytes stand for, so a value may differ from what a person sees.',
    right: 'Text in which every character is intact',
    wrong: 'Text in which a letter has become �',
  },
  LAYOUT_UNCERTAIN: {
    severity: 'warning',
    title: 'The layout left room for doubt',
    clause: null,
    explanation:
      'The document can be read in more than one way, and the choice could change a value. Compare the place named with the original.',
    right: 'A page whose text all stands in its paragraphs and tables',
    wrong: 'A page with struck-out words inside a value',
  },
  IMPLAUSIBLE_TEXT: {
    severity: 'warning',
    title: 'A value reads as no author would have written it',
    clause: null,
    explanation:
      'Proofreading found a word in pieces, a sign in the place of a letter, a phrase that breaks off, or text that belongs to the page or the site. The value was not changed. Compare it with the original.',
    right: 'A body that says “the company’s fleet”',
    wrong: 'A body that says “the company9s fleet”',
  },
  PAGE_SEQUENCE: {
    severity: 'warning',
    title: 'The page numbers are not in order',
    clause: null,
    explanation:
      'The numbers that are printed on the record’s pages skip, repeat, run backwards, or end short of their total. Part of the record may be missing or misplaced.',
    right: 'A PDF with pages 1, 2 and 3 of 3',
    wrong: 'A PDF that ends with page 2 of 3',
  },
  TEXT_SET_ASIDE: {
    severity: 'info',
    title: 'A footnote or side box was left out',
    clause: null,
    explanation:
      'Footnotes, comments and boxes that float beside the text are no part of a value. The page lists their text under what was set aside.',
    right: 'A page whose text all stands in its paragraphs and tables',
    wrong: 'A page with a footnote to a body',
  },
  ENCODING_GUESSED: {
    severity: 'info',
    title: 'The text encoding was guessed',
    clause: null,
    explanation:
      'The file is not UTF-8 and does not name its encoding. Check that accented letters look right, or save it as UTF-8.',
    right: 'Text saved as UTF-8',
    wrong: 'Text saved as “ANSI” (Windows-1252)',
  },
  INVISIBLE_CHARACTERS: {
    severity: 'info',
    title: 'Invisible characters were dropped',
    clause: null,
    explanation:
      'Zero-width spaces, soft hyphens and stray byte-order marks often come along with copied text. They would make equal values differ.',
    right: 'Text with only visible characters',
    wrong: 'Text with a zero-width space inside a word',
  },
  NOT_PDFA: {
    severity: 'info',
    title: 'The PDF does not claim to be PDF/A-2',
    clause: 'Section 02',
    explanation:
      'Records are issued as PDF/A-2b, so this may be a re-saved or printed copy. The claim is reported, not verified.',
    right: 'A PDF exported as PDF/A-2b',
    wrong: 'A PDF printed from a browser',
  },
  PDFA_CLAIM_FALSE: {
    severity: 'info',
    title: 'The PDF claims to be PDF/A-2, but is not',
    clause: 'Section 02',
    explanation:
      'The file breaks a clause of ISO 19005-2, so it may have been changed since it was issued. Only a few clauses are tested: a file without this note is not thereby verified.',
    right: 'A PDF exported as PDF/A-2b',
    wrong: 'The same PDF with a script added',
  },
  NOT_DELIVERY_FORMAT: {
    severity: 'info',
    title: 'Records are not issued in this format',
    clause: 'Section 02',
    explanation:
      'Records are issued as PDF/A, HTML or structured text. DOCX and Markdown are read so that drafts and copies can be checked.',
    right: 'A record as PDF/A, HTML or text',
    wrong: 'A record as DOCX or Markdown',
  },
  MAIL_PARTS_SKIPPED: {
    severity: 'info',
    title: 'Parts of a mail hold no record',
    clause: null,
    explanation:
      'A covering note, a logo and other parts with no record in them are passed over. The message names them.',
    right: 'A mail whose text is the record',
    wrong: 'A mail with a greeting, and the record attached',
  },
  SIGNED: {
    severity: 'info',
    title: 'The PDF is digitally signed',
    clause: null,
    explanation:
      'The signature matches the file and the key in its certificate. Anyone can make a certificate in any name, and the time is the signer’s own claim. Only a PDF viewer that holds your organization’s trusted certificates can say who signed.',
    right: 'A PDF with no signature',
    wrong: 'A signed PDF that has not been changed',
  },
  SIGNATURE_UNCHECKED: {
    severity: 'info',
    title: 'A digital signature was not checked',
    clause: null,
    explanation:
      'The signature is of a kind that cannot be verified here, so it is neither valid nor broken as far as this check knows.',
    right: 'A PKCS#7 or CAdES signature made with RSA or ECDSA',
    wrong: 'A signature of another kind',
  },
  SIGNATURE_BROKEN: {
    severity: 'warning',
    title: 'A digital signature is broken',
    clause: null,
    explanation:
      'The signature does not match the file’s bytes or its own key. The file was altered, damaged or saved anew after it was signed. Ask the issuer for it again.',
    right: 'A signed PDF as it was issued',
    wrong: 'A signed PDF in which one byte was changed',
  },
  CHANGED_AFTER_SIGNING: {
    severity: 'warning',
    title: 'The pages were changed after signing',
    clause: null,
    explanation:
      'A revision was added to the file after its last signature, and it changes the pages. The values were read from the changed pages. A further signature or added validation data is no change.',
    right: 'A signed PDF to which only validation data was added',
    wrong: 'A signed PDF with a page replaced in a later revision',
  },
} as const satisfies Definitions;
