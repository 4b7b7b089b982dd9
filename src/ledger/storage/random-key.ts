import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';

/** A key that no other tab will choose. */
export const randomKey = (): string => bytesToHex(randomBytes(8));
