// How time grows from 100,000 nodes to ten times that.
import assert from 'node:assert/strict';
import { fileOf, run } from './drivers.mjs';
import { shapeAt, shapes, sizes } from './shapes.mjs';
import { judged, table, time } from './table.mjs';

/** `{smallMs, largeMs, ratio}`. For each size, `inputs` gives two texts and the right result. */
const scale = (job, inputs) => (driver, objects) => {
  const cases = objects.map(inputs);
  const files = cases.flatMap(([text, other]) => [fileOf(text), fileOf(other)]);
  const measured = JSON.parse(run(driver, 'scale', job, ...files));
  const expected = cases.map(([, , result]) => String(result));
  assert.deepEqual(measured.results, expected, `The ${driver} result of ${job} is wrong.`);
  return measured;
};

export const scaleVerdict = scale('verdict', ({ plain, moved }) => [plain, moved, 'equivalent']);

const operations = {
  Parse: scale('parse', ({ source, size }) => [source, '', size]),
  Print: scale('print', ({ source }) => [source, '', 'same']),
  'Plain form': scale('plain', ({ source, plain }) => [source, plain, 'same']),
  '≃ verdict': scaleVerdict,
};

export const growth = ({ ratio }) => judged(`${ratio.toFixed(1)}×`, ratio <= 15);

export function scaling() {
  const rows = shapes.flatMap((shape) => {
    const objects = sizes.map((size) => shapeAt(shape, size));
    return Object.entries(operations).map(([operation, timeIt]) => [
      shape.name,
      operation,
      ...['wasm', 'native'].flatMap((driver) => {
        const measured = timeIt(driver, objects);
        return [`${time(measured.smallMs)} → ${time(measured.largeMs)}`, growth(measured)];
      }),
    ]);
  });
  return table(['Shape', 'Operation', 'wasm', 'At most 15×', 'Native', 'At most 15×'], rows);
}
