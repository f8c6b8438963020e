// How long the module that ships takes to test claims at the default budget, and what it finds.
import assert from 'node:assert/strict';
import { readCases } from '../protocol/engines.mjs';
import { timeRequest } from './drivers.mjs';
import { faultyCalculi, soundCalculi } from './faulty-calculi.mjs';
import { count, judged, table, time } from './table.mjs';

const targets = { refuted: 1000, unrefuted: 2000 };

export async function claims() {
  const timed = [];
  for (const { name, source, theory, verdict } of readCases('claims.jsonl')) {
    const { ms, response } = await timeRequest({ op: 'test', source, theory }, 3);
    assert.equal(response.verdict, verdict, name);
    timed.push({ name, verdict, ms });
  }
  const rows = Object.entries(targets).map(([verdict, target]) => {
    const own = timed.filter((each) => each.verdict === verdict).sort((a, b) => a.ms - b.ms);
    const slowest = own.at(-1);
    return [
      verdict,
      count(own.length),
      `each under ${time(target)}`,
      time(own[own.length >> 1].ms),
      judged(time(slowest.ms), slowest.ms < target),
      slowest.name,
    ];
  });
  return table(['Verdict', 'Claims', 'Target', 'Median', 'Slowest', 'Which is'], rows);
}

const slowestFirst = (timed) => timed.sort((a, b) => b.ms - a.ms);

/** Each property of each system, and of each theory with the system that goes with it. */
export async function properties() {
  const { systems, theories } = (await timeRequest({ op: 'calculus' }, 1)).response;
  const ofSystems = ['deterministic', 'diamond', 'locally-confluent', 'confluent', 'terminating'];
  const asked = [
    ...ofSystems.map((property) => [property, systems.map(({ name }) => ({ system: name }))]),
    ['strong-bisimulation', theories.map(({ name }) => ({ theory: name }))],
  ];
  const rows = [];
  for (const [property, subjects] of asked) {
    const timed = [];
    for (const subject of subjects) {
      const { ms, response } = await timeRequest({ op: 'test', property, ...subject }, 1);
      assert.ok(response.ok, response.error?.message);
      timed.push({ name: subject.system ?? subject.theory, ms });
    }
    const [slowest] = slowestFirst(timed);
    rows.push([
      property,
      `each under ${time(targets.unrefuted)}`,
      time(timed[timed.length >> 1].ms),
      judged(time(slowest.ms), slowest.ms < targets.unrefuted),
      slowest.name,
    ]);
  }
  return table(['Property', 'Target', 'Median', 'Slowest', 'Which is for'], rows);
}

export async function power() {
  for (const { name, source } of soundCalculi)
    assert.equal(
      (await timeRequest({ op: 'test', source }, 1)).response.verdict,
      'unrefuted',
      name,
    );
  const refuted = [];
  const misses = [];
  for (const { name, source } of faultyCalculi) {
    const { ms, response } = await timeRequest({ op: 'test', source }, 1);
    assert.ok(response.ok, `${name}: ${response.error?.message}`);
    if (response.verdict === 'refuted') refuted.push({ ms });
    if (response.verdict !== 'refuted' || ms >= targets.refuted)
      misses.push(`- ${name}: ${response.verdict} after ${time(ms)}`);
  }
  const [slowest] = slowestFirst(refuted);
  const row = [
    count(faultyCalculi.length),
    `all, each under ${time(targets.refuted)}`,
    judged(count(refuted.length), refuted.length === faultyCalculi.length),
    time(refuted[refuted.length >> 1].ms),
    judged(time(slowest.ms), slowest.ms < targets.refuted),
  ];
  const figures = table(['Faulty calculi', 'Target', 'Refuted', 'Median', 'Slowest'], [row]);
  return [figures, ...(misses.length > 0 ? ['The misses:', misses.join('\n')] : [])].join('\n\n');
}
