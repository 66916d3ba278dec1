import fc from 'fast-check';
import { fillParents, NONE } from './columns.js';
import { TreeCursor } from './tree-cursor.js';

/** Trees in which each row stands some levels above the deepest place that it could have. */
function columnsOf(climbs) {
  const end = new Int32Array(climbs.length).fill(climbs.length);
  const open = [];
  climbs.forEach((climb, row) => {
    for (const closed of open.splice(Math.max(open.length - climb, 0))) end[closed] = row;
    open.push(row);
  });
  return { size: climbs.length, end };
}

it('finds parents and previous siblings, in any order of asking', () => {
  const climbs = fc.array(fc.constantFrom(0, 0, 1, 1, 1, 2, 3), {
    minLength: 1,
    maxLength: 80,
    size: 'max',
  });
  fc.assert(
    fc.property(
      climbs,
      fc.array(fc.tuple(fc.nat(), fc.boolean()), { maxLength: 40, size: 'max' }),
      (shape, questions) => {
        const columns = columnsOf(shape);
        const parents = fillParents(columns, new Int32Array(columns.size));
        const cursor = new TreeCursor(columns);
        for (const [pick, asksForParent] of questions) {
          const row = pick % columns.size;
          const before =
            parents[row] === NONE ? NONE : parents.subarray(0, row).lastIndexOf(parents[row]);
          if (asksForParent) expect(cursor.parentOf(row)).toBe(parents[row]);
          else expect(cursor.rowBefore(row)).toBe(before);
        }
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

it('makes a few moves for each row when all ancestors of each are asked for in order', () => {
  const columns = columnsOf([0, ...Array(500).fill([2, 0, 1, 1]).flat().with(0, 0)]);
  const cursor = new TreeCursor(columns);
  for (let row = 0; row < columns.size; row++)
    for (let above = row; above !== NONE;) above = cursor.parentOf(above);
  expect(cursor.moves).toBeLessThan(6 * columns.size);
});
