// How time grows from 100,000 nodes to ten times that.
import { fileOf, measure } from './drivers.mjs';
import { shapeAt, shapes, sizes } from './shapes.mjs';
import { judged, table, time } from './table.mjs';

export const timeVerdict = (driver, { plain, moved }) =>
  measure(driver, ['verdict', fileOf(plain), fileOf(moved)], 'equivalent');

const operations = {
  Parse: (driver, { source, size }) => measure(driver, ['parse', fileOf(source)], size),
  Print: (driver, { source }) => measure(driver, ['print', fileOf(source)], true),
  'Plain form': (driver, { source, plain }) =>
    measure(driver, ['plain', fileOf(source), fileOf(plain)], true),
  '≃ verdict': timeVerdict,
};

export const growth = (small, large) =>
  judged(`${(large.ms / small.ms).toFixed(1)}×`, large.ms <= 15 * small.ms);

export function scaling() {
  const rows = shapes.flatMap((shape) => {
    const objects = sizes.map((size) => shapeAt(shape, size));
    return Object.entries(operations).map(([operation, timeIt]) => [
      shape.name,
      operation,
      ...['wasm', 'native'].flatMap((driver) => {
        const [small, large] = objects.map((object) => timeIt(driver, object));
        return [`${time(small.ms)} → ${time(large.ms)}`, growth(small, large)];
      }),
    ]);
  });
  return table(['Shape', 'Operation', 'wasm', 'At most 15×', 'Native', 'At most 15×'], rows);
}
