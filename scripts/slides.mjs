// What dist/ holds for slides: the example lecture, and the filter for Pandoc.
import { readFileSync } from 'node:fs';
import { licenceOf } from './notices.mjs';

const read = (path) => readFileSync(path, 'utf8');
const reveal = (path) => read(`node_modules/reveal.js/dist/${path}`);
const lecture = read('web/slides/lecture.md');

/** The Markdown goes into the page, because a page that is opened as a file can fetch nothing. */
export const slidePage = read('web/slides/index.html').replace('{{lecture.md}}', () =>
  lecture.replaceAll('&', '&amp;').replaceAll('</', '&lt;/'),
);

/** Each may require those before it. */
const luaModules = ['reading', 'json', 'engine', 'figures', 'verbatim', 'typeset', 'live'];
const lua = (name) => read(`web/pandoc/${name}.lua`);
const filter = [
  `-- lambda-m's filter for Pandoc 2.17 or later, and for Quarto. In HTML, each code block marked
-- lambda-m becomes a live figure; in Beamer and LaTeX, what the command lambda-m exports.
--[[\n${read('LICENSE')}]]
local modules = {}
local function require(name) return modules[name] end\n`,
  ...luaModules.map((name) => `modules.${name} = (function()\n${lua(name)}end)()\n`),
  lua('filter'),
].join('\n');

export const slideFiles = {
  'slides/lecture.md': lecture,
  'slides/slides.css': read('web/slides/slides.css'),
  'slides/reveal.js': reveal('reveal.js'),
  'slides/reveal.css': reveal('reveal.css'),
  'slides/markdown.js': reveal('plugin/markdown.js'),
  'slides/notes.js': reveal('plugin/notes.js'),
  'lambda-m.lua': filter,
};

export const slideNotices = [
  `reveal.js, in slides/\n${'='.repeat(72)}`,
  licenceOf('reveal.js'),
  read('web/slides/plugin-licences.txt'),
].join('\n\n');
