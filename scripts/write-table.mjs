// Writes the answers of the engine that never change into the sources. The protocol's types come from
// them, and the page needs them before its engine has started.
import { writeFileSync } from 'node:fs';
import { request } from '../build/wasm/module/index.js';

async function written(op) {
  const { ok, warnings, ...answer } = await request({ op });
  return JSON.stringify(answer);
}

writeFileSync(
  'wasm/protocol/table.ts',
  `// Written by \`make table\` from the operations \`calculus\` and \`lexicon\`. A test fails when it is
// out of date.
export const table = ${await written('calculus')} as const;

export const lexicon = ${await written('lexicon')};
`,
);

const { laws } = await request({ op: 'laws' });
const rows = laws.map(({ name, theory, source }) => ({ name, theory, source }));
writeFileSync('web/src/reference/law-claims.json', `${JSON.stringify(rows, null, 2)}\n`);
