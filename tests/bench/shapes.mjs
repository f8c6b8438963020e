// Large objects of a given shape, as text.

export const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));

/** `items` in a random order that is the same on every run. */
export function permuted(items) {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed;
  };
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

/**
 * Each shape repeats a part of `nodes` nodes. For `n` parts it gives a `source` of exactly
 * `n * nodes + 1` nodes, its `plain` form, and `moved`, which is that after n or more axiom steps.
 */
export const shapes = [
  {
    name: 'Wide',
    nodes: 10,
    make(n) {
      const apply = (argument) => `f${` (${argument})`.repeat(n)}`;
      return {
        source: apply('(λx.λy.x y) a b'),
        plain: apply('(x y)[y\\b][x\\a]'),
        moved: apply('(x y)[x\\a][y\\b]'),
      };
    },
  },
  {
    name: 'Deep',
    nodes: 10,
    make(n) {
      const nest = (open, close) => `${open.repeat(n)}z${close.repeat(n)}`;
      return {
        source: nest('(λx.μα.[α]λy.x y) (g (', '))'),
        plain: nest('(μα.[α]λy.x y)[x\\g (', ')]'),
        moved: nest('λy.(x y)[x\\g (', ')]'),
      };
    },
  },
  {
    // One spine, on which each of many variables is bound by a λ and passed on by a redex.
    name: 'Binder-heavy',
    nodes: 6,
    make(n) {
      const each = (item) => listOf(n, item).join('');
      const outer = each((i) => `λx${i}.`);
      const body = `f${each((i) => ` y${i}`)}`;
      const substitutions = listOf(n, (i) => `[y${i}\\x${i}]`).reverse();
      return {
        source: `${outer}(${each((i) => `λy${i}.`)}${body})${each((i) => ` x${i}`)}`,
        plain: `${outer}(${body})${substitutions.join('')}`,
        moved: `${outer}(${body})${permuted(substitutions).join('')}`,
      };
    },
  },
];

/** The two sizes that scaling is judged at, in nodes. */
export const sizes = [100_000, 1_000_000];

export function shapeAt(shape, size) {
  const parts = Math.round(size / shape.nodes);
  return { ...shape.make(parts), size: parts * shape.nodes + 1 };
}
