/** A PNG with a palette: one byte for each pixel, which is all that a colour map needs. */
import { deflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** Bit depth 8, colour type 3 (palette), and the only compression, filtering and interlace there are by default. */
const FORMAT = [8, 3, 0, 0, 0];
/** The row filter that stores each byte as its difference from the one above; a smooth field then packs well. */
const UP_FILTER = 2;

/** `zlib.crc32` needs Node 20.15. */
function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

/** `rows` run from the top and hold indices into `palette`, which holds red, green and blue for each colour. */
export function pngAddress(rows: readonly Uint8Array[], palette: Uint8Array): string {
  const filtered = rows.flatMap((row, index) => [
    Uint8Array.of(UP_FILTER),
    row.map((value, column) => value - (rows[index - 1]?.[column] ?? 0)),
  ]);
  const png = Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat([word(rows[0].length), word(rows.length), Buffer.from(FORMAT)])),
    chunk('PLTE', palette),
    chunk('IDAT', deflateSync(Buffer.concat(filtered))),
    chunk('IEND', new Uint8Array()),
  ]);
  return `data:image/png;base64,${png.toString('base64')}`;
}
