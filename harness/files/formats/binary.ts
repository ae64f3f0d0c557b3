/** Arrays of binary numbers. A type is written as NumPy writes it: its kind, then its bytes. */
import { type Column, FLOAT32_PRECISION, Malformed } from '../table.js';

type Read = (view: DataView, offset: number, littleEndian: boolean) => number;

const READERS: Readonly<Record<string, Read>> = {
  f4: (view, offset, little) => view.getFloat32(offset, little),
  f8: (view, offset, little) => view.getFloat64(offset, little),
  i1: (view, offset) => view.getInt8(offset),
  u1: (view, offset) => view.getUint8(offset),
  b1: (view, offset) => view.getUint8(offset),
  i2: (view, offset, little) => view.getInt16(offset, little),
  u2: (view, offset, little) => view.getUint16(offset, little),
  i4: (view, offset, little) => view.getInt32(offset, little),
  u4: (view, offset, little) => view.getUint32(offset, little),
  i8: (view, offset, little) => Number(view.getBigInt64(offset, little)),
  u8: (view, offset, little) => Number(view.getBigUint64(offset, little)),
};

export function widthOf(type: string): number {
  if (!Object.hasOwn(READERS, type))
    throw new Malformed(`numbers of type ${type.slice(0, 20)} are not read; write float32 or float64`);
  return Number(type[1]);
}

export const cutShort = (what: string, claimed: number, found: number, unit: string): Malformed =>
  new Malformed(
    `${what} should hold ${claimed} ${unit}, but holds ${found}${found < claimed ? '; is the file cut short?' : ''}`,
  );

export interface Encoding {
  readonly type: string;
  readonly littleEndian: boolean;
  /** Bytes from one value to the next, where records lie between them. */
  readonly stride?: number;
}

export function binaryColumn(what: string, bytes: Uint8Array, count: number, encoding: Encoding): Column {
  const { type, littleEndian, stride = widthOf(type) } = encoding;
  const needed = (count - 1) * stride + widthOf(type);
  if (needed > bytes.length) throw cutShort(what, needed, bytes.length, 'bytes');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const read = READERS[type];
  const values = new Float64Array(count);
  for (let index = 0; index < count; index++) values[index] = read(view, index * stride, littleEndian);
  return { values, precision: type === 'f4' ? FLOAT32_PRECISION : 0 };
}
