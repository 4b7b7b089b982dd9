import { decode } from '../readers/text/decode.ts';

export const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

export const textOf = async (blob: Blob): Promise<string> => decode(await bytesOf(blob)).text.replace(/^\ufeff/, '');
