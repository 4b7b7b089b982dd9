import { concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import type { ReaderFinding } from '../../../core/text/source.ts';
import { quote } from '../../../core/wording.ts';
import { UnreadableFile, type Deadline } from '../../reader.ts';
import { asCharacters } from '../../text/decode.ts';
import { openRevision, signaturesIn, type Revision, type SignatureField } from '../file/objects.ts';
import { checkContainer, type CheckedContainer } from './cms.ts';
import { haveSamePages } from './revisions.ts';

/** `end` is where the revision ends that it covers. */
type CheckedSignature = CheckedContainer & { end: number };

const DETACHED = new Set(['adbe.pkcs7.detached', 'ETSI.CAdES.detached']);
const TIME_STAMP = 'ETSI.RFC3161';
/** Each one hashes most of the file. */
const MOST_CHECKED = 50;

/** Such as “D:20260209101500+01'00'”. */
function timeOf(written = ''): Date | undefined {
  const match = /^(?:D:)?(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)?(?:([+-]\d\d)'?(\d\d)?)?/.exec(written);
  const [, year, month, day, hour, minute, second = '00', zone = '+00', zoneMinutes = '00'] = match ?? [];
  return match ? new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}${zone}:${zoneMinutes}`) : undefined;
}

/** A sound signature covers its whole revision, from the first byte, but for the hexadecimal string that holds it. */
function check(bytes: Uint8Array, { byteRange, subFilter, contents }: SignatureField): CheckedSignature {
  const isRange =
    Array.isArray(byteRange) && byteRange.length === 4 && byteRange.every((one) => Number.isInteger(one) && one >= 0);
  const [start = 1, gapStart = 0, gapEnd = 0, rest = 0] = isRange ? (byteRange as number[]) : [];
  const end = gapEnd + rest;
  const gap = asCharacters(bytes.subarray(gapStart, gapEnd));
  if (start !== 0 || end > bytes.length || !/^<[\da-f\s]*>$/i.test(gap))
    return { end, state: 'broken', cause: 'the file’s bytes are not those that were signed' };
  const hex = gap.replace(/[<>\s]/g, '');
  const container = hexToBytes(hex.length % 2 === 0 ? hex : `${hex}0`);
  const isOwn = (own: string): boolean =>
    own.length === container.length && container.every((byte, at) => own.charCodeAt(at) === byte);
  if (contents !== undefined && !(typeof contents === 'string' && isOwn(contents)))
    return { end, state: 'broken', cause: 'its byte range is that of another signature' };
  if (subFilter === TIME_STAMP) return { end, state: 'unchecked', cause: 'it is a time stamp' };
  if (!DETACHED.has(subFilter ?? ''))
    return { end, state: 'unchecked', cause: 'it is neither detached PKCS#7 nor CAdES' };
  return { end, ...checkContainer(container, concatBytes(bytes.subarray(0, gapStart), bytes.subarray(gapEnd, end))) };
}

function describe(signature: CheckedSignature, field: SignatureField, isLast: boolean): ReaderFinding {
  const signer = signature.signer ?? field.name;
  const time = signature.time ?? timeOf(field.time);
  const when = time?.getTime()
    ? `claimed for ${time.toISOString().slice(0, 19).replace('T', ' ')} UTC`
    : 'with no time claimed';
  const subject = `The signature ${signer ? `in the name of ${quote(signer)}` : 'of an unnamed signer'}, ${when},`;
  if (signature.state === 'broken')
    return { code: 'SIGNATURE_BROKEN', message: `${subject} is broken: ${signature.cause}.` };
  if (signature.state === 'unchecked')
    return { code: 'SIGNATURE_UNCHECKED', message: `${subject} is unchecked: ${signature.cause}.` };
  const covered = isLast ? 'the bytes that it covers' : 'the earlier revision that it covers';
  return {
    code: 'SIGNED',
    message: `${subject} matches ${covered}. We do not know whether its certificate can be trusted.`,
  };
}

const hasSignatureContents = (bytes: Uint8Array): boolean => /\/ByteRange\s*\[\s*0\s+[1-9]/.test(asCharacters(bytes));

/** A signed file as it was read. */
export interface SignedFile {
  bytes: Uint8Array;
  /** The references of the signature boxes that lie over its text. */
  intrusiveBoxes: ReadonlySet<string>;
  /** Whether an earlier revision reads as the whole file does. Its tags can change that without changing the pages. */
  readsLike: (revision: Uint8Array) => Promise<boolean>;
}

async function wasChangedAfter(end: number, file: SignedFile, latest: Revision, deadline: Deadline): Promise<boolean> {
  const signed = file.bytes.subarray(0, end);
  if (end === file.bytes.length) return false;
  try {
    return (
      !haveSamePages(openRevision(signed), latest, file.intrusiveBoxes, deadline) || !(await file.readsLike(signed))
    );
  } catch (error) {
    if (error instanceof UnreadableFile && error.code === 'LIMIT_EXCEEDED') throw error;
    // What was signed is no whole PDF, so the pages are not those.
    return true;
  }
}

/** A finding for each of a PDF's digital signatures, and one more if any of them covered other pages than these. */
export async function signatureFindings(file: SignedFile, deadline: Deadline): Promise<ReaderFinding[]> {
  const { bytes } = file;
  let latest: Revision, fields: SignatureField[];
  try {
    fields = signaturesIn((latest = openRevision(bytes)));
  } catch {
    return [
      {
        code: 'SIGNATURE_UNCHECKED',
        message: 'The PDF seems to be signed, but its signatures cannot be read, and are unchecked.',
      },
    ];
  }
  if (fields.length === 0 && hasSignatureContents(bytes))
    return [
      { code: 'SIGNATURE_BROKEN', message: 'The PDF holds a signature that none of its fields leads to any more.' },
    ];
  const checked = fields
    .slice(0, MOST_CHECKED)
    .map((field) => (deadline(), { field, signature: check(bytes, field) }))
    .sort((a, b) => a.signature.end - b.signature.end);
  const findings = checked.map(({ field, signature }) => describe(signature, field, signature.end === bytes.length));
  if (fields.length > MOST_CHECKED)
    findings.push({
      code: 'SIGNATURE_UNCHECKED',
      message: `All signatures after the first ${MOST_CHECKED} are unchecked.`,
    });
  // A later signature must not vouch for a change that was made after an earlier one.
  const ends = new Set(checked.flatMap(({ signature }) => (signature.state === 'broken' ? [] : signature.end)));
  for (const end of ends) {
    if (!(await wasChangedAfter(end, file, latest, deadline))) continue;
    const message = 'The file was changed after a signature was made. What was read here is not what that one covers.';
    return [...findings, { code: 'CHANGED_AFTER_SIGNING', message }];
  }
  return findings;
}
