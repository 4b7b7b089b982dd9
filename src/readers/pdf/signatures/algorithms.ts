import { brainpoolP256r1, brainpoolP384r1, brainpoolP512r1 } from '@noble/curves/misc.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { bytesToNumberBE } from '@noble/curves/utils.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { CHash } from '@noble/hashes/utils.js';
import { RSAPublicKey, RsaSaPssParams } from '@peculiar/asn1-rsa';
import { AsnConvert } from '@peculiar/asn1-schema';
import { AlgorithmIdentifier, type SubjectPublicKeyInfo } from '@peculiar/asn1-x509';
import { ObjectIdentifier, fromBER } from 'asn1js';
import {
  PKCS1_SHA1,
  PKCS1_SHA224,
  PKCS1_SHA256,
  PKCS1_SHA384,
  PKCS1_SHA512,
  PSS,
  mgf1,
  type IPKCS,
} from 'micro-rsa-dsa-dh/rsa.js';

export interface Digest {
  hash: CHash;
  pkcs1: IPKCS;
  /** Two files with the same digest can be made. */
  isWeak?: boolean;
}

/** By object identifier, as are the tables below. */
export const DIGESTS: Record<string, Digest | undefined> = {
  '1.3.14.3.2.26': { hash: sha1, pkcs1: PKCS1_SHA1, isWeak: true },
  '2.16.840.1.101.3.4.2.1': { hash: sha256, pkcs1: PKCS1_SHA256 },
  '2.16.840.1.101.3.4.2.2': { hash: sha384, pkcs1: PKCS1_SHA384 },
  '2.16.840.1.101.3.4.2.3': { hash: sha512, pkcs1: PKCS1_SHA512 },
  '2.16.840.1.101.3.4.2.4': { hash: sha224, pkcs1: PKCS1_SHA224 },
};

const CURVES: Record<string, typeof p256 | undefined> = {
  '1.2.840.10045.3.1.7': p256,
  '1.3.132.0.34': p384,
  '1.3.132.0.35': p521,
  '1.3.36.3.3.2.8.1.1.7': brainpoolP256r1,
  '1.3.36.3.3.2.8.1.1.11': brainpoolP384r1,
  '1.3.36.3.3.2.8.1.1.13': brainpoolP512r1,
};

const RSA = '1.2.840.113549.1.1.1';
const RSA_PSS = '1.2.840.113549.1.1.10';
const ECDSA = '1.2.840.10045.2.1';
/** No real key is longer, and the time that a check takes grows with the cube of its length. */
const LONGEST_RSA_BYTES = 2049;

export interface Claim {
  key: SubjectPublicKeyInfo;
  algorithm: AlgorithmIdentifier;
  digest: Digest;
  message: Uint8Array;
  signature: Uint8Array;
}

function verifyRsa({ key, algorithm, digest, message, signature }: Claim): boolean | undefined {
  const { modulus, publicExponent } = AsnConvert.parse(key.subjectPublicKey, RSAPublicKey);
  if (Math.max(modulus.byteLength, publicExponent.byteLength) > LONGEST_RSA_BYTES) return undefined;
  const publicKey = { n: bytesToNumberBE(new Uint8Array(modulus)), e: bytesToNumberBE(new Uint8Array(publicExponent)) };
  if (algorithm.algorithm !== RSA_PSS) return digest.pkcs1.verify(publicKey, message, signature);
  const { hashAlgorithm, maskGenAlgorithm, saltLength } = AsnConvert.parse(
    algorithm.parameters ?? new ArrayBuffer(0),
    RsaSaPssParams,
  );
  const mask = AsnConvert.parse(maskGenAlgorithm.parameters ?? new ArrayBuffer(0), AlgorithmIdentifier);
  const hash = DIGESTS[hashAlgorithm.algorithm]?.hash;
  const maskHash = DIGESTS[mask.algorithm]?.hash;
  return hash && maskHash && PSS(hash, mgf1(maskHash), saltLength).verify(publicKey, message, signature);
}

function verifyEcdsa({ key, digest, message, signature }: Claim): boolean | undefined {
  const { result } = fromBER(key.algorithm.parameters ?? new ArrayBuffer(0));
  const curve = result instanceof ObjectIdentifier ? CURVES[result.getValue()] : undefined;
  if (!curve) return undefined;
  // Some signing cards give the two numbers bare.
  const format = signature.length === curve.lengths.signature ? 'compact' : 'der';
  const options = { prehash: false, lowS: false, format } as const;
  return curve.verify(signature, digest.hash(message), new Uint8Array(key.subjectPublicKey), options);
}

/** Whether the key made the signature. Undefined for an algorithm that is not known here. */
export function verify(claim: Claim): boolean | undefined {
  const kind = claim.key.algorithm.algorithm;
  if (kind === RSA || kind === RSA_PSS) return verifyRsa(claim);
  return kind === ECDSA ? verifyEcdsa(claim) : undefined;
}
