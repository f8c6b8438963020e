// The two builds of the engine behind one interface, so that each test runs on both.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

export const cliPath =
  process.env.LAMBDA_M_CLI ??
  fileURLToPath(new URL('../../build/native/lambda-m', import.meta.url));

/** One `lambda-m json`, which keeps Node alive only while it owes an answer. */
function startCli(onExit) {
  const child = spawn(cliPath, ['json'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const waiting = [];
  const holdNode = () => {
    for (const handle of [child, child.stdin, child.stdout])
      handle[waiting.length > 0 ? 'ref' : 'unref']();
  };
  const fail = (error) => {
    onExit();
    for (const { reject } of waiting.splice(0)) reject(error);
  };
  child.on('error', fail);
  child.stdin.on('error', fail);
  child.on('close', (code, signal) => fail(new Error(`lambda-m json ended: ${signal ?? code}`)));
  createInterface({ input: child.stdout }).on('line', (line) => {
    waiting.shift().resolve(line);
    holdNode();
  });
  return (line) =>
    new Promise((resolve, reject) => {
      waiting.push({ resolve, reject });
      holdNode();
      child.stdin.write(line);
      child.stdin.write('\n');
    });
}

function engine(name, respond) {
  /** Sends one line, a string or bytes, as it is. */
  const raw = async (line) => JSON.parse(await respond(line));
  const request = (fields) => raw(JSON.stringify(fields));
  /** The response to a request that must succeed. */
  const ask = async (fields) => {
    const response = await request(fields);
    if (!response.ok)
      assert.fail(`${JSON.stringify(fields).slice(0, 400)}: ${JSON.stringify(response.error)}`);
    return response;
  };
  /** A value that two sources share exactly when they are α-equivalent. */
  const shape = async (source) => {
    const { tree } = (await ask({ op: 'parse', source, draw: true })).object;
    const uses = tree.uses.map((use, node) => (tree.binders[node] < 0 ? use : tree.binders[node]));
    return JSON.stringify([tree.kinds, tree.sizes, uses]);
  };
  const alphaEqual = async (left, right) => (await shape(left)) === (await shape(right));
  const assertAlpha = async (actual, expected, note = '') =>
    assert.ok(await alphaEqual(actual, expected), `${note}\n  got ${actual}\n  not ${expected}`);
  return { name, raw, request, ask, alphaEqual, assertAlpha };
}

let cli;
export const native = engine('native', (line) => {
  cli ??= startCli(() => {
    cli = undefined;
  });
  return cli(line);
});

export const wasm = engine('wasm', async (line) =>
  (await import('../../build/wasm/module/instance.js')).respond(line),
);

/** Both, unless LAMBDA_M_ENGINE names one. */
export const engines = [native, wasm].filter(
  ({ name }) => name === (process.env.LAMBDA_M_ENGINE ?? name),
);
assert.ok(engines.length > 0, 'LAMBDA_M_ENGINE must be native or wasm.');

/** Declares the test `body(engine, context)` once for each engine. */
export function testBoth(name, body) {
  for (const each of engines) test(`${name} (${each.name})`, (context) => body(each, context));
}

/** The cases of a file in tests/data, such as `paper.jsonl`. */
export function readCases(file) {
  return readFileSync(new URL(`../data/${file}`, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => JSON.parse(line));
}
