import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** SHA-256, without `crypto.subtle`: plain http has none, and a transaction would end while waiting for it. */
export const digest = (text: string): string => bytesToHex(sha256(utf8ToBytes(text)));
