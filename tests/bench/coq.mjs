// How long coqc takes on one exported file, with its definitions.
import assert from 'node:assert/strict';
import { assertProved, exported } from '../coq/coqc.mjs';
import { native } from '../protocol/engines.mjs';
import { count, judged, table, time } from './table.mjs';

const targetMs = 30_000;
const steps = 100;

/** A chain in which each step takes one of ten substitutions past one of ten λs. */
function exsubsChain() {
  const tens = [...Array(10).keys()];
  const core = `f ${tens.map((at) => `x${at} y${at} z`).join(' ')}`;
  // How many λs each substitution is under.
  const depths = tens.map(() => 0);
  const under = (depth, body) =>
    tens.filter((at) => depths[at] === depth).reduce((t, at) => `(${t})[x${at}\\g u]`, body);
  const object = () => tens.reduceRight((t, at) => under(at, `λy${at}.${t}`), under(10, core));
  const lines = [object()];
  for (let step = 0; step < steps; ++step) {
    depths[Math.floor(step / 10)] += 1;
    lines.push(object());
  }
  return lines;
}

/** A term of λμ whose size hardly changes from one β-step to the next. */
const looping = `(λw.w w) (λw.w w g) (${'f (λy.μα.[α]y z) '.repeat(13)})`;

async function row(name, fields, smallest) {
  const text = await exported(fields);
  assert.equal(text.match(/^ {2}(forth|back) /gm).length, steps);
  const { size } = (await native.ask({ op: 'parse', source: smallest })).object;
  assert.ok(size >= 100);
  const started = performance.now();
  assertProved('bench', text, 1);
  const ms = performance.now() - started;
  return [
    name,
    count(steps),
    `${count(size)} or more`,
    `under ${time(targetMs)}`,
    judged(time(ms), ms < targetMs),
  ];
}

export async function coq() {
  const lines = exsubsChain();
  return table(
    ['coqc on', 'Steps', 'Nodes', 'Target', 'One run'],
    [
      await row(
        'a chain of exsubs, each object in the statement',
        { of: 'check', source: lines.join('\n≃exsubs ') },
        lines[0],
      ),
      await row(
        'a trace of β',
        { of: 'trace', system: 'lambda-mu', source: looping, maxSteps: steps },
        looping,
      ),
    ],
  );
}
