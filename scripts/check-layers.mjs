// Fails if a folder of the engine or of the page uses one that is listed after it.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';

const engine = {
  root: 'engine',
  sources: /\.[ch]pp$/,
  /** The checker comes second, so that it can use core alone. */
  layers: readFileSync('engine/layers.txt', 'utf8').trim().split('\n'),
  /** A header is named from the root, unless it lies beside the file or is reached by `..`. */
  uses: (text, folder) =>
    [...text.matchAll(/^\s*#\s*include\s*["<]([^">]*\/[^">]*)[">]/gm)].map(([, path]) =>
      path.startsWith('.') ? posix.join(folder, path) : path,
    ),
  fault(from, to) {
    if (to === 'nlohmann' && from !== 'api') return 'only api may use nlohmann/json';
  },
};

const page = {
  root: 'web/src',
  sources: /\.tsx?$/,
  layers: [
    ...['engine', 'scene', 'reference'], // The engine's client, the scene, and tables of names.
    'storage', // Records in the browser's storage.
    ...['styles', 'ui'], // Controls.
    'term', // The typeset term.
    'rules', // A text's own rules, and the statement of any rule.
    ...['staging', 'typing', 'chain', 'derivation', 'square', 'editor', 'export'], // Parts of views.
    'checking', // The editor of a chain, and its marked lines.
    'claim', // A claim, and the search for its counterexample.
    ...['views/*', 'views', 'stage'], // Each view, their list, and one with its editors.
    'session', // Links and drafts.
    ...['embed', 'tour', 'shell', 'main', 'offline'],
  ],
  uses: (text, folder) =>
    [...text.matchAll(/(?:from|import|import\(|glob\S*\()\s*['"](\.[^'"]*)['"]/g)].map(([, path]) =>
      posix.join(folder, path),
    ),
  fault(from, to) {
    if (from.startsWith('views/') && to.startsWith('views/')) return 'no view may use another';
  },
};

/** The folder at the top that holds a file, or the file itself. Each view counts as a folder. */
const folderOf = (path) => path.match(/^(views\/[^/]+(?=\/)|\.\.|[^/.]+)/)[0];

function* faultsOf({ root, sources, layers, uses, fault }) {
  const level = (folder) => layers.indexOf(folder.replace(/\/.*/, '/*'));
  const filesIn = (folder) =>
    readdirSync(posix.join(root, folder)).flatMap((name) => {
      const path = posix.join(folder, name);
      return statSync(posix.join(root, path)).isDirectory() ? filesIn(path) : [path];
    });
  for (const file of filesIn('').filter((name) => sources.test(name))) {
    const from = folderOf(file);
    if (level(from) < 0) {
      yield `${root}/${file}: ${from} is in no layer`;
      continue;
    }
    for (const path of uses(readFileSync(`${root}/${file}`, 'utf8'), posix.dirname(file))) {
      const to = folderOf(path);
      if (to === from) continue;
      const why = level(to) > level(from) ? `${to} is a layer above ${from}` : fault(from, to);
      if (why) yield `${root}/${file} uses ${path}: ${why}`;
    }
  }
}

const faults = [...faultsOf(engine), ...faultsOf(page)];
if (faults.length > 0) {
  console.error(`${faults.join('\n')}\nSee engine/layers.txt and scripts/check-layers.mjs.`);
  process.exitCode = 1;
}
