// Unit tests load pdf.js as it is published, which constructs a DOMMatrix as it loads. Node has none.
globalThis.DOMMatrix ??= Object;
