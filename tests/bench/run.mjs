// run.mjs [--write] [SECTION…] prints the tables of docs/benchmarks.md; --write puts them there.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, totalmem, type } from 'node:os';
import { claims, power, properties } from './claims.mjs';
import { wholeClass } from './class.mjs';
import { coq } from './coq.mjs';
import { equivalence } from './equivalence.mjs';
import { givingUp } from './giving-up.mjs';
import { longText } from './long-texts.mjs';
import { marking } from './marking.mjs';
import { mixedMarking } from './mixed-marking.mjs';
import { beyond, bounds, normaliser } from './normaliser.mjs';
import { ownRules } from './own-rules.mjs';
import { measurePage } from './page.mjs';
import { scaling } from './scaling.mjs';
import { judged, table, time } from './table.mjs';

async function page() {
  const { browser, rows } = await measurePage();
  return table(
    [browser, 'Target', 'Median', 'Slowest'],
    rows.map(({ name, ms, worstMs, targetMs }) => [
      name,
      `under ${time(targetMs)}`,
      judged(time(ms), ms < targetMs),
      time(worstMs),
    ]),
  );
}

const sections = {
  normaliser,
  beyond,
  bounds,
  scaling,
  'long-texts': longText,
  equivalence,
  'giving-up': givingUp,
  marking,
  class: wholeClass,
  'mixed-marking': mixedMarking,
  claims,
  properties,
  power,
  'own-rules': ownRules,
  coq,
  page,
};

function hardware() {
  const processors = cpus();
  return (
    `Measured on ${processors[0].model.trim()}, ${processors.length} logical cores, ` +
    `${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}, Node ${process.versions.node}; ` +
    `load average ${loadavg()[0].toFixed(1)} at the start.`
  );
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
function writeIntoDocs(name, text) {
  const file = new URL('../../docs/benchmarks.md', import.meta.url);
  const place = new RegExp(`(?<=<!-- ${name} -->\n).*(?=<!-- /${name} -->)`, 's');
  const docs = readFileSync(file, 'utf8');
  if (!place.test(docs)) throw new Error(`docs/benchmarks.md has no place for "${name}".`);
  writeFileSync(
    file,
    docs.replace(place, () => `${text}\n`),
  );
}

const words = process.argv.slice(2);
const chosen = words.filter((word) => word !== '--write');
const unknown = chosen.find((name) => !Object.hasOwn(sections, name));
if (unknown) {
  console.error(`"${unknown}" is not --write or a section: ${Object.keys(sections).join(', ')}.`);
  process.exit(2);
}

const show = (name, text) => {
  console.log(`${text}\n`);
  if (words.includes('--write')) writeIntoDocs(name, text);
};
show('hardware', hardware());
for (const name of chosen.length > 0 ? chosen : Object.keys(sections)) {
  console.log(`## ${name}\n`);
  show(name, await sections[name]());
}
