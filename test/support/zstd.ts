// Frames of zstd made by hand, after RFC 8878, so that the tests need no compressor.

const MAGIC = Buffer.from([0x28, 0xb5, 0x2f, 0xfd]);
const LARGEST_BLOCK = 1 << 17;
const BLOCK_TYPES = { raw: 0, repeated: 1 };

function blockHeader(type: keyof typeof BLOCK_TYPES, size: number, isLast = false) {
  const header = Buffer.alloc(3);
  header.writeUIntLE((size << 3) | (BLOCK_TYPES[type] << 1) | Number(isLast), 0, 3);
  return header;
}

/** A frame without a checksum: `text` as it is, and then about `blanks` spaces, which take four bytes a block. */
export function zstdFrame(text: string, { blanks = 0, windowLog = 17 } = {}) {
  const bytes = Buffer.from(text);
  const parts = [MAGIC, Buffer.from([0, (windowLog - 10) << 3])];
  for (let at = 0; at < bytes.length; at += LARGEST_BLOCK) {
    const block = bytes.subarray(at, at + LARGEST_BLOCK);
    parts.push(blockHeader("raw", block.length), block);
  }
  for (let at = 0; at < blanks; at += LARGEST_BLOCK)
    parts.push(blockHeader("repeated", LARGEST_BLOCK), Buffer.from(" "));
  return Buffer.concat([...parts, blockHeader("raw", 0, true)]);
}

export function skippableFrame(content: string) {
  return Buffer.concat([Buffer.from([0x5e, 0x2a, 0x4d, 0x18, content.length, 0, 0, 0]), Buffer.from(content)]);
}
