// Reads the written fields with the real VTK: Debian's python3-vtk9.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN, resolvePairing } from '../../harness/catalogue.js';
import { type FieldSet, renderVtk } from '../../reports/vtk.js';
import { boltzmark, scratchFolder } from '../support/cli.js';

const READER = `
import json, sys
from vtkmodules import vtkIOXML as xml
path = sys.argv[1]
reader = {'vti': xml.vtkXMLImageDataReader, 'vtr': xml.vtkXMLRectilinearGridReader, 'vtp': xml.vtkXMLPolyDataReader}[path[-3:]]()
reader.SetFileName(path)
reader.Update()
data = reader.GetOutput()
points, arrays = range(data.GetNumberOfPoints()), data.GetPointData()
print(json.dumps({
    'points': [data.GetPoint(point) for point in points],
    'cells': data.GetNumberOfCells(),
    'time': data.GetFieldData().GetArray('TimeValue').GetValue(0),
    'fields': {arrays.GetArrayName(a): [arrays.GetArray(a).GetTuple(p) for p in points] for a in range(arrays.GetNumberOfArrays())},
}))`;

const readWithVtk = (path: string) =>
  JSON.parse(
    execFileSync(process.env.PYTHON ?? '/usr/bin/python3', ['-c', READER, path], {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    }),
  );

function roundTrip(fieldSet: FieldSet) {
  const { extension, content } = renderVtk(fieldSet);
  const path = join(scratchFolder(), `field.${extension}`);
  writeFileSync(path, content);
  return { extension, ...readWithVtk(path) };
}

test('a three-dimensional run reads back with the very error that was reported', async () => {
  const cwd = scratchFolder();
  const { stdout } = await boltzmark(
    'converge --solver trt --case beltrami --resolutions 8,16 --jobs 1 --vti fields --json -',
    { cwd },
  );
  expect(readdirSync(join(cwd, 'fields'))).toEqual(['beltrami-trt-n16.vti']);
  const { points, fields, time } = readWithVtk(join(cwd, 'fields', 'beltrami-trt-n16.vti'));
  expect(points).toHaveLength(16 ** 3);
  expect(Object.keys(fields)).toEqual(expect.arrayContaining(['velocity', 'pressure', 'weight']));

  const { study } = resolvePairing(BUILT_IN, { solver: 'trt', case: 'beltrami', parameters: {} });
  let [error, size] = [0, 0];
  for (const [index, point] of points.entries()) {
    const { ux, uy, uz } = study.exact(point, time);
    for (const [axis, exact] of [ux, uy, uz].entries()) {
      error += (fields.velocity[index][axis] - exact) ** 2;
      size += exact ** 2;
    }
  }
  expect(Math.sqrt(error / size)).toBeCloseTo(JSON.parse(stdout).results[0].runs[1].metrics['velocity.relL2'], 12);
});

test.each([
  ['vti', [-1, 0.5, 2], 2],
  ['vtr', [-1, 0.5, 7], 2],
  ['vtp', [-1, 0.5, 7], 6],
])('a .%s file keeps every point and every bit', (extension, xs, cells) => {
  const points = [3, 4].flatMap((y) => xs.map((x) => [x, y, 0]));
  const column = (value: (point: number[]) => number): Float64Array => Float64Array.from(points, value);
  const read = roundTrip({
    time: 0.1,
    coordinates: { x: column(([x]) => x), y: column(([, y]) => y) },
    axes: extension === 'vtp' ? undefined : [xs, [3, 4], [0]].map((lines) => Float64Array.from(lines)),
    weights: column(() => 1),
    fields: { uy: column(([x, y]) => x / y), 'a<"b': column(([x]) => x / 3) },
  });
  expect(read).toMatchObject({ extension, points, cells, time: 0.1 });
  expect(read.fields.velocity).toEqual(points.map(([x, y]) => [0, x / y, 0]));
  expect(read.fields['a<"b'].flat()).toEqual(points.map(([x]) => x / 3));
});

test('an array that is encoded in several pieces reads back whole', () => {
  const [x, one] = [Float64Array.from({ length: 140_000 }, (_, point) => point), Float64Array.of(0)];
  const { fields } = roundTrip({ time: 0, coordinates: { x }, axes: [x, one, one], weights: x, fields: { uz: x } });
  expect(fields.velocity.every(([, , uz], point) => uz === point)).toBe(true);
  expect(fields.velocity).toHaveLength(x.length);
});
