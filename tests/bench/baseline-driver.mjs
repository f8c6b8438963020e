// Times the baseline as driver.cpp times the engine: baseline-driver.mjs YOUNG_MB TREE_FILE
import { existsSync, readFileSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { abstraction, application, normalize, variable } from './baseline.mjs';
import { Digest } from './digest.mjs';

/** The baseline's term for the protocol's Tree at `node`, under the λs of `scope`. */
function termOf(tree, node, scope) {
  if (tree.kinds[node] === 'v') return variable(scope.indexOf(tree.binders[node]));
  if (tree.kinds[node] === 'l') return abstraction(termOf(tree, node + 1, [node, ...scope]));
  const argument = termOf(tree, node + 1 + tree.sizes[node + 1], scope);
  return application(termOf(tree, node + 1, scope), argument);
}

function digestOf(normalForm) {
  const digest = new Digest();
  const binders = [];
  for (const pending = [[normalForm, 0]]; pending.length > 0; ) {
    const [term, depth] = pending.pop();
    const node = digest.add(term.kind, term.kind === 'v' ? binders[term.level] : -1);
    if (term.kind === 'a') pending.push([term.argument, depth], [term.head, depth]);
    if (term.kind === 'l') {
      binders[depth] = node;
      pending.push([term.body, depth + 1]);
    }
  }
  return String(digest);
}

function peakBytes() {
  const status = '/proc/self/status';
  return existsSync(status) ? 1024 * readFileSync(status, 'utf8').match(/VmHWM:\s*(\d+)/)[1] : 0;
}

if (isMainThread) {
  // Only a worker can be given a large stack from inside Node.
  const [young, file] = process.argv.slice(2);
  const resourceLimits = {
    stackSizeMb: 1024,
    maxYoungGenerationSizeMb: Number(young),
    maxOldGenerationSizeMb: 4096,
  };
  new Worker(new URL(import.meta.url), { workerData: file, resourceLimits });
} else {
  const term = termOf(JSON.parse(readFileSync(workerData, 'utf8')), 0, []);
  let result;
  const sample = (leastRuns, leastMs) => {
    const times = [];
    for (let total = 0; times.length < leastRuns || total < leastMs; total += times.at(-1)) {
      const start = performance.now();
      result = undefined;
      result = normalize(term);
      times.push(performance.now() - start);
    }
    return times.sort((a, b) => a - b);
  };
  sample(1, 200);
  const times = sample(5, 400);
  const measured = { ms: times[times.length >> 1], bytes: peakBytes() };
  console.log(JSON.stringify({ ...measured, result: digestOf(result) }));
}
