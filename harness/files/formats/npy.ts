/** NumPy's .npy, versions 1 to 3: plain arrays in either order, and records with named fields. */
import { type Column, checkCount, Malformed, type Table } from '../table.js';
import { binaryColumn, cutShort, widthOf } from './binary.js';

const MOST_AXES = 4;

/** The same elements with the last index fastest. */
function fromFortranOrder(values: Float64Array, shape: readonly number[]): Float64Array {
  return values.map((_, index) => {
    let [rest, source] = [index, 0];
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      source = source * shape[axis] + (rest % shape[axis]);
      rest = Math.floor(rest / shape[axis]);
    }
    return values[source];
  });
}

/** `name` is what the file's own name calls a plain array. */
export function readNpy(bytes: Buffer, name?: string): Table[] {
  const lengthType = bytes[6] === 1 ? 'u2' : 'u4';
  const start = 8 + widthOf(lengthType);
  const [length] = binaryColumn('its header', bytes.subarray(8), 1, { type: lengthType, littleEndian: true }).values;
  if (start + length > bytes.length) throw cutShort('its header', length, bytes.length - start, 'bytes');
  const header = bytes.toString('utf8', start, start + Math.min(length, 2 ** 14)).replaceAll('"', "'");
  const description = /'descr':\s*('[^']*'|\[.*\])/.exec(header)?.[1];
  const dimensions = /'shape':\s*\(([\d\s,L]*)\)/.exec(header)?.[1];
  const order = /'fortran_order':\s*(True|False)/.exec(header)?.[1];
  if (!description || dimensions === undefined || !order)
    throw new Malformed('its header lacks descr, fortran_order or shape');

  const shape = (dimensions.match(/\d+/g) ?? []).map(Number).filter((count) => count !== 1);
  if (shape.length > MOST_AXES) throw new Malformed(`it has ${shape.length} axes; the limit is ${MOST_AXES}`);
  const fields = description.startsWith('[')
    ? [...description.matchAll(/\('([^']*)',\s*'([^']*)'\)/g)].map(([, label, type]) => ({ label, type }))
    : [{ label: name, type: description.slice(1, -1) }];
  if (fields.length === 0 || fields.length < description.split('(').length - 1)
    throw new Malformed('its records hold arrays; write one number in each field');
  const widths = fields.map(({ type }) => widthOf(type.slice(1)));
  const stride = widths.reduce((total, width) => total + width);
  const count = shape.reduce((product, size) => product * size, 1);
  const data = bytes.subarray(start + length);
  if (count * stride !== data.length)
    throw cutShort(`an array of shape (${shape.join(', ')})`, count * stride, data.length, 'bytes');
  checkCount('the number of values', count, 3);

  let offset = 0;
  const columns = fields.map(({ label, type }, index): Column => {
    const encoding = { type: type.slice(1), littleEndian: type[0] !== '>', stride };
    const { values, precision } = binaryColumn('the array', data.subarray(offset), count, encoding);
    offset += widths[index];
    return { name: label, precision, values: order === 'True' ? fromFortranOrder(values, shape) : values };
  });
  return [{ columns, shape }];
}
