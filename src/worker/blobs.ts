import { textOfFile } from '../pipeline/documents.ts';

export const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

export const textOfBlob = async (blob: Blob): Promise<string> => textOfFile(await bytesOf(blob));
