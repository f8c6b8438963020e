import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';

const depth = 200_000;
const nest = (before, core, after) => before.repeat(depth) + core + after.repeat(depth);

/** Each puts its core under 200,000 levels, and is canonical unless it is mere brackets. */
const nestings = {
  brackets: (core) => nest('(', core, ')'),
  abstractions: (core) => nest('λx.', core, ''),
  'μ-abstractions': (core) => nest('μα.[β]', core, ''),
  arguments: (core) => nest('f (', core, ')'),
  functions: (core) => nest('', `f (${core})`, ' y'),
  substitutions: (core) => nest('', `(${core})`, '[x\\y]'),
  'substituted terms': (core) => nest('x[x\\', core, ']'),
  replacements: (core) => nest('', `([β]${core})`, '⟦α\\^β y⟧'),
};

for (const [kind, around] of Object.entries(nestings))
  testBoth(`200,000 levels of ${kind} parse, print, reduce and compare`, async (engine) => {
    const source = around('(λz.g z) u');
    const printed = (await engine.ask({ op: 'parse', source })).object.text;
    assert.ok(printed === (kind === 'brackets' ? '(λz.g z) u' : source), 'the text is kept');

    const { steps } = await engine.ask({ op: 'trace', source, system: 'plain', maxSteps: 1 });
    const reduct = around('(g z)[z\\u]').replace('((g z)[z\\u])[', '(g z)[z\\u][');
    const compare = async (right) =>
      (
        await engine.ask({
          op: 'equivalent',
          left: steps[0].object.text,
          right,
          theory: 'structural',
          derive: false,
          brief: true,
        })
      ).verdict;
    assert.equal(steps[0].rule, 'dB');
    assert.equal(await compare(reduct), 'equivalent');
    assert.equal(await compare(around('(z g)[z\\u]')), 'not-equivalent');

    const { status } = await engine.ask({ op: 'normalize', source, brief: true });
    assert.equal(status, 'normal');
  });
