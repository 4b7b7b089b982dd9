import { faultInHouseStyle, type HouseStyle } from '../core/house-style/house-style.ts';
import { ACCESS_CLASSES, isAccessClass, type AccessClass } from '../core/access/classes.ts';
import { declaredOnly } from '../core/chain/known.ts';
import { reconcile } from '../core/chain/reconcile.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { toReport } from '../core/check/to-report.ts';
import { canDisable, isFindingCode, type FindingCode } from '../core/findings/registry.ts';
import type { Report } from '../core/report.ts';
import { listOf } from '../core/wording.ts';
import { checkBatch, type BatchRun, type PendingFile } from './batch.ts';
import { checkFile } from './check-file.ts';

export interface Input {
  /** Goes into the report. Its extension matters for Markdown alone. */
  name: string;
  /** A string is taken as the content of a UTF-8 file. */
  content: Uint8Array | ArrayBuffer | string;
}

export interface CheckOptions {
  /** The classifications that this system may read. All three, if left out. */
  authorize?: readonly AccessClass[];
  /** RECORD IDs that count as known, besides those of the batch. */
  known?: readonly string[];
  /** Check parts of records: missing anchors and entry numbering are not reported. */
  fragment?: boolean;
  /** Warnings and notes to leave out. Errors and the specification's conditions cannot be. */
  disable?: readonly FindingCode[];
  /** Give each record `sources`: the line, page and boxes of every value. */
  sources?: boolean;
  /** Take DEFINITION, STRUCTURE and EFFECT for anchors where they stand alone on a line with no colon. */
  bareLabels?: boolean;
  /** Lines of the issuer's design that are no part of a record. */
  houseStyle?: HouseStyle;
}

/** What is wrong with options that came from outside the type system, if anything is. @internal */
export function faultInOptions({
  authorize = [],
  disable = [],
}: {
  authorize?: readonly string[];
  disable?: readonly string[];
}): string | undefined {
  const unknownClass = authorize.find((name) => !isAccessClass(name));
  if (unknownClass !== undefined)
    return `“${unknownClass}” is not a classification. Choose from ${listOf(ACCESS_CLASSES)}.`;
  for (const code of disable) {
    if (!isFindingCode(code)) return `“${code}” is not a finding code.`;
    if (!canDisable(code)) return `${code} cannot be disabled: it is an error, or a condition of the specification.`;
  }
  return undefined;
}

/** Files in, reconciled documents out. `run` says where the reading happens. @internal */
export async function checkFiles(
  files: readonly PendingFile[],
  {
    authorize = ACCESS_CLASSES,
    known = [],
    fragment = false,
    disable = [],
    ...reading
  }: CheckOptions & { detail?: boolean },
  run: Omit<BatchRun, 'options' | 'onTotal'> & {
    onChecked?: (document: CheckedDocument, done: number, total: number) => void;
  } = {
    check: checkFile,
  },
): Promise<CheckedDocument[]> {
  const documents: CheckedDocument[] = [];
  let total = files.length;
  const options = { ...reading, authorize, fragment };
  for await (const document of checkBatch(files, { ...run, options, onTotal: (grown) => (total = grown) })) {
    documents.push(document);
    run.onChecked?.(document, documents.length, total);
  }
  return reconcile(documents, declaredOnly(known), { authorize, disable });
}

function toPendingFile({ name, content }: Input): PendingFile {
  const bytes =
    typeof content === 'string'
      ? new TextEncoder().encode(content)
      : ArrayBuffer.isView(content)
        ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
        : new Uint8Array(content);
  return { name, size: bytes.length, read: () => bytes };
}

const takesBoolean = (value: unknown): string | undefined =>
  typeof value === 'boolean' ? undefined : 'takes true or false.';

const takesStrings = (value: unknown): string | undefined =>
  Array.isArray(value) && value.every((item) => typeof item === 'string') ? undefined : 'takes an array of strings.';

/** For each option, what is wrong with a value. */
const OPTION_FAULTS: Record<keyof CheckOptions, (value: unknown) => string | undefined> = {
  authorize: takesStrings,
  known: takesStrings,
  fragment: takesBoolean,
  disable: takesStrings,
  sources: takesBoolean,
  bareLabels: takesBoolean,
  houseStyle: (value) => faultInHouseStyle(value)?.replace(/^/, 'is not valid. '),
};

/** Strict, because a misspelt `authorize` that was ignored would authorize everything. */
function faultInShape(options: object): string | undefined {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTION_FAULTS, name))
      return `“${name}” is not an option. Choose from ${listOf(Object.keys(OPTION_FAULTS))}.`;
    const fault = value === undefined ? undefined : OPTION_FAULTS[name as keyof CheckOptions](value);
    if (fault) return `The option “${name}” ${fault}`;
  }
  return undefined;
}

function checkArguments(caller: string, inputs: readonly Input[], options: CheckOptions): void {
  const isInput = (input: Partial<Input> | undefined): boolean =>
    typeof input?.name === 'string' && (typeof input.content === 'string' || input.content?.byteLength !== undefined);
  if (!Array.isArray(inputs) || !inputs.every(isInput)) {
    throw new TypeError(`${caller}() takes an array of { name, content }, where content is bytes or a string.`);
  }
  const fault = faultInShape(options) ?? faultInOptions(options);
  if (fault) throw new TypeError(fault);
}

/** Checks files as one batch. A file that cannot be read is a finding in the report; only bad arguments throw. */
export async function check(inputs: readonly Input[], options: CheckOptions = {}): Promise<Report> {
  checkArguments('check', inputs, options);
  return toReport(await checkFiles(inputs.map(toPendingFile), options));
}

/** The files, with what a comparison needs. @internal */
export async function checkToCompare(inputs: readonly Input[], options: CheckOptions): Promise<CheckedDocument[]> {
  checkArguments('compare', inputs, options);
  return checkFiles(inputs.map(toPendingFile), { ...options, detail: true });
}
