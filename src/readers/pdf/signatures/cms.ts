import { equalBytes } from '@noble/curves/utils.js';
import { ContentInfo, SignedData, SigningTime, type SignerInfo } from '@peculiar/asn1-cms';
import { AsnConvert, AsnSerializer, OctetString } from '@peculiar/asn1-schema';
import type { Certificate, Name } from '@peculiar/asn1-x509';
import { Set as Asn1Set } from 'asn1js';
import { DIGESTS, verify } from './algorithms.ts';

/** `cause` completes a sentence about the signature. */
export type Outcome = { state: 'intact' } | { state: 'broken' | 'unchecked'; cause: string };

export type CheckedContainer = Outcome & { signer?: string; time?: Date };

const MESSAGE_DIGEST = '1.2.840.113549.1.9.4';
const SIGNING_TIME = '1.2.840.113549.1.9.5';
const COMMON_NAME = '2.5.4.3';
const ORGANIZATION = '2.5.4.10';
const SUBJECT_KEY_IDENTIFIER = '2.5.29.14';

/** A list of revoked certificates has three nodes for each, and passes the parser's own limit of 10,000. */
const LARGE = { berOptions: { maxNodes: 1_000_000 } };

const same = (a: ArrayBuffer, b: ArrayBuffer): boolean => equalBytes(new Uint8Array(a), new Uint8Array(b));
const attributeOf = ({ signedAttrs }: SignerInfo, type: string): ArrayBuffer | undefined =>
  signedAttrs?.find(({ attrType }) => attrType === type)?.attrValues[0];

function isSigners(
  { tbsCertificate: { issuer, serialNumber, extensions } }: Certificate,
  { sid }: SignerInfo,
): boolean {
  const named = sid.issuerAndSerialNumber;
  if (named)
    return (
      same(named.serialNumber, serialNumber) && same(AsnConvert.serialize(named.issuer), AsnConvert.serialize(issuer))
    );
  const identifier = extensions?.find(({ extnID }) => extnID === SUBJECT_KEY_IDENTIFIER)?.extnValue;
  return (
    !!identifier &&
    !!sid.subjectKeyIdentifier &&
    same(AsnConvert.parse(identifier.buffer, OctetString).buffer, sid.subjectKeyIdentifier.buffer)
  );
}

function nameOf(subject: Name): string | undefined {
  const parts = [...subject].flatMap((part) => [...part]);
  const valueOf = (wanted: string): string[] =>
    parts
      .filter(({ type }) => type === wanted)
      .map(({ value }) => value.toString())
      .slice(0, 1);
  return [...valueOf(COMMON_NAME), ...valueOf(ORGANIZATION)].join(', ') || undefined;
}

function checkSigner(signer: SignerInfo, certificate: Certificate | undefined, signed: Uint8Array): Outcome {
  const digest = DIGESTS[signer.digestAlgorithm.algorithm];
  if (!digest) return { state: 'unchecked', cause: 'its digest is of a kind that is not known here' };
  let message = signed;
  if (signer.signedAttrs) {
    const claimed = attributeOf(signer, MESSAGE_DIGEST);
    if (!claimed || !equalBytes(new Uint8Array(AsnConvert.parse(claimed, OctetString).buffer), digest.hash(signed)))
      return { state: 'broken', cause: 'the file’s bytes are not those that were signed' };
    // The attributes are signed as a set, though they are stored under another tag.
    message = new Uint8Array(new Asn1Set({ value: signer.signedAttrs.map((one) => AsnSerializer.toASN(one)) }).toBER());
  }
  if (!certificate) return { state: 'unchecked', cause: 'the signer’s certificate is not in the file' };
  const key = certificate.tbsCertificate.subjectPublicKeyInfo;
  const signature = new Uint8Array(signer.signature.buffer);
  const isMatch = verify({ key, algorithm: signer.signatureAlgorithm, digest, message, signature });
  if (isMatch === undefined) return { state: 'unchecked', cause: 'its key is of a kind that is not known here' };
  if (!isMatch) return { state: 'broken', cause: 'it does not match the key in its certificate' };
  return digest.isWeak
    ? { state: 'unchecked', cause: 'it matches, but it uses SHA-1, which can be forged' }
    : { state: 'intact' };
}

/** Checks a detached PKCS#7 or CAdES signature against the bytes that it claims to cover. */
export function checkContainer(container: Uint8Array, signed: Uint8Array): CheckedContainer {
  const claims: Pick<CheckedContainer, 'signer' | 'time'> = {};
  try {
    const { signerInfos, certificates } = AsnConvert.parse(
      AsnConvert.parse(container, ContentInfo, LARGE).content,
      SignedData,
      LARGE,
    );
    const [signer] = signerInfos;
    if (!signer || signerInfos.length > 1) return { state: 'unchecked', cause: 'it does not have exactly one signer' };
    const certificate = certificates?.find((one) => one.certificate && isSigners(one.certificate, signer))?.certificate;
    const time = attributeOf(signer, SIGNING_TIME);
    claims.signer = certificate && nameOf(certificate.tbsCertificate.subject);
    claims.time = time && AsnConvert.parse(time, SigningTime).getTime();
    return { ...claims, ...checkSigner(signer, certificate, signed) };
  } catch {
    return { ...claims, state: 'unchecked', cause: 'its data cannot be read' };
  }
}
