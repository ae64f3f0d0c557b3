/**
 * Fields as a VTK XML file for ParaView, in float64: an image (.vti) if the points are evenly spaced, a rectilinear grid
 * (.vtr) if they are stretched, and a cloud of vertices (.vtp) if they are scattered.
 */
import { endianness } from 'node:os';
import { type Markup, markup, XML_DECLARATION } from './markup.js';

/** The part of a solver's Snapshot that is written. */
export interface FieldSet {
  readonly time: number;
  readonly coordinates: Readonly<Partial<Record<'x' | 'y' | 'z', Float64Array>>>;
  readonly weights: Float64Array;
  readonly fields: Readonly<Partial<Record<string, Float64Array>>>;
  readonly axes?: readonly Float64Array[];
}

export interface VtkFile {
  readonly extension: 'vti' | 'vtr' | 'vtp';
  readonly content: Uint8Array;
}

type Part = Markup | Uint8Array;

const VELOCITY = ['ux', 'uy', 'uz'];
/** A whole number of base64 groups. A large field is encoded in pieces, since a string holds at most 512 MB. */
const CHUNK_BYTES = 3 * 2 ** 20;

function dataArray(name: string, values: Float64Array | BigInt64Array, components = 1): Part[] {
  const header = BigUint64Array.of(BigInt(values.byteLength));
  const bytes = Buffer.concat(
    [header, values].map((part) => Buffer.from(part.buffer, part.byteOffset, part.byteLength)),
  );
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, chunk) =>
    Buffer.from(bytes.toString('base64', chunk * CHUNK_BYTES, (chunk + 1) * CHUNK_BYTES)),
  );
  const type = values instanceof BigInt64Array ? 'Int64' : 'Float64';
  return [
    markup`<DataArray type="${type}" Name="${name}" NumberOfComponents="${components}" format="binary">`,
    ...chunks,
    markup`</DataArray>\n`,
  ];
}

function vectorArray(name: string, components: readonly (Float64Array | undefined)[], count: number): Part[] {
  const values = new Float64Array(3 * count);
  for (const [axis, component] of components.entries()) {
    for (let point = 0; component && point < count; point++) values[3 * point + axis] = component[point];
  }
  return dataArray(name, values, 3);
}

function pointData({ fields, weights }: FieldSet): Part[] {
  const velocity = VELOCITY.map((name) => fields[name]);
  const moving = velocity.some(Boolean);
  return [
    markup`<PointData${moving && markup` Vectors="velocity"`}>\n`,
    ...(moving ? vectorArray('velocity', velocity, weights.length) : []),
    ...Object.entries({ ...fields, weight: weights }).flatMap(([name, values]) =>
      values && !VELOCITY.includes(name) ? dataArray(name, values) : [],
    ),
    markup`</PointData>\n`,
  ];
}

/** The step of evenly spaced lines; NaN for a single line, and `undefined` if they are stretched. */
function stepOf(lines: Float64Array): number | undefined {
  const step = (lines[lines.length - 1] - lines[0]) / (lines.length - 1);
  return lines.some((line, index) => Math.abs(line - lines[0] - index * step) > 1e-6 * step) ? undefined : step;
}

interface Geometry {
  readonly extension: VtkFile['extension'];
  readonly type: string;
  readonly whole?: Markup;
  readonly piece: Markup;
  readonly parts: readonly Part[];
}

function gridOf(axes: readonly Float64Array[]): Geometry {
  const extent = axes.map((lines) => `0 ${lines.length - 1}`).join(' ');
  const [whole, piece] = [markup` WholeExtent="${extent}"`, markup`Extent="${extent}"`];
  const steps = axes.map(stepOf);
  if (steps.includes(undefined)) {
    const lines = axes.flatMap((values, axis) => dataArray('xyz'[axis], values));
    return {
      extension: 'vtr',
      type: 'RectilinearGrid',
      whole,
      piece,
      parts: [markup`<Coordinates>\n`, ...lines, markup`</Coordinates>\n`],
    };
  }
  const spacing = steps.map((step) => step || steps.find(Boolean) || 1).join(' ');
  const origin = axes.map((lines) => lines[0]).join(' ');
  return {
    extension: 'vti',
    type: 'ImageData',
    whole: markup`${whole} Origin="${origin}" Spacing="${spacing}"`,
    piece,
    parts: [],
  };
}

function cloudOf({ coordinates: { x, y, z }, weights: { length } }: FieldSet): Geometry {
  const counting = (first: number): BigInt64Array =>
    BigInt64Array.from({ length }, (_, point) => BigInt(first + point));
  return {
    extension: 'vtp',
    type: 'PolyData',
    piece: markup`NumberOfPoints="${length}" NumberOfVerts="${length}"`,
    parts: [
      markup`<Points>\n`,
      ...vectorArray('points', [x, y, z], length),
      markup`</Points>\n<Verts>\n`,
      ...dataArray('connectivity', counting(0)),
      ...dataArray('offsets', counting(1)),
      markup`</Verts>\n`,
    ],
  };
}

export function renderVtk(fieldSet: FieldSet): VtkFile {
  const { extension, type, whole, piece, parts } = fieldSet.axes ? gridOf(fieldSet.axes) : cloudOf(fieldSet);
  const order = endianness() === 'LE' ? 'LittleEndian' : 'BigEndian';
  const all = [
    markup`${XML_DECLARATION}<VTKFile type="${type}" version="1.0" byte_order="${order}" header_type="UInt64">
      <${type}${whole}>
      <FieldData><DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${fieldSet.time}</DataArray></FieldData>
      <Piece ${piece}>\n`,
    ...pointData(fieldSet),
    ...parts,
    markup`</Piece>\n</${type}>\n</VTKFile>\n`,
  ];
  return {
    extension,
    content: Buffer.concat(all.map((part) => (part instanceof Uint8Array ? part : Buffer.from(part.source)))),
  };
}
