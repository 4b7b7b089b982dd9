// Takes the place of iconv-lite in the page, where the reader of Outlook's messages would else need Node's Buffer.

export const decode = (bytes: Uint8Array, encoding: string): string => new TextDecoder(encoding).decode(bytes);
