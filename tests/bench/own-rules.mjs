// A system restated as text against the built-in one, and how soon own rules meet their limits.
import assert from 'node:assert/strict';
import { timeRequest } from './drivers.mjs';
import { count, judged, table, time, times } from './table.mjs';

const workloads = [
  ['lambda-mu', '5 3'],
  ['lambda-m', '5 3'],
  ['meaningful', '5 3'],
  ['single', '4 3'],
  ['lambda-m', `(μα.[α]x (μβ.[α]y))${' z'.repeat(200)}`],
];
const hopeless = [
  ['doubles at each step', 'rule r: t → t t\nsystem a = r\nx'],
  ['grows at each step', 'rule k: t → λx.t\nsystem a = k\nx'],
  ['has very many matches', `rule r: T⟨T′⟨T″⟨t⟩⟩⟩ → t\nsystem a = r\n${'x '.repeat(1000)}`],
  ['loops after `then`', 'rule r: t[x\\u] → t[x\\u]\nsystem a = dB then r\n(λx.x) y'],
];

export async function ownRules() {
  const { systems } = (await timeRequest({ op: 'calculus' }, 1)).response;
  const trace = (fields) => timeRequest({ op: 'trace', brief: true, ...fields }, 5);
  const rows = [];
  for (const [system, source] of workloads) {
    const { asRules } = systems.find(({ name }) => name === system);
    const builtIn = await trace({ source, system });
    const own = await trace({ source: asRules + source });
    const steps = own.response.steps.length;
    // Restated, `single` takes its occurrences in another order.
    if (system !== 'single') assert.equal(steps, builtIn.response.steps.length, system);
    const ratio = own.ms / steps / (builtIn.ms / builtIn.response.steps.length);
    rows.push([
      `\`${system}\` restated, ${count(steps)} steps`,
      'a step within 5× the built-in one',
      time(own.ms),
      judged(times(ratio), ratio < 5),
    ]);
  }
  for (const [name, text] of hopeless) {
    const { ms, response } = await trace({ source: `use rules\n${text}` });
    assert.match(response.status, /-limit$/, name);
    rows.push([`A rule that ${name}`, 'a limit within 2,000 ms', judged(time(ms), ms < 2000)]);
  }
  return table(['Trace', 'Target', 'Time', 'Against the built-in one'], rows);
}
