import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin } from '@codemirror/view';
import { lexicon } from '../../../wasm/protocol/table.js';
import type { Remark } from './editor.js';
import { commentsIn, contextStart, holdsChain, identifier, identifierPart } from './lexicon.js';

export const setUnderlines = StateEffect.define<Remark[]>();

/** A place without extent, such as the end of the text, is shown on the character before it. */
function underline({ from, to = from, severity, message }: Remark, length: number) {
  if (from === undefined || to === undefined || length === 0) return [];
  const end = Math.max(1, Math.min(to, length));
  const mark = Decoration.mark({ class: `underlined ${severity}`, attributes: { title: message } });
  return [mark.range(Math.min(from, end - 1), end)];
}

export const underlines = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const remarks = effects.find((effect) => effect.is(setUnderlines))?.value as Remark[];
    if (!remarks) return marks.map(changes);
    return Decoration.set(
      remarks.flatMap((remark) => underline(remark, newDoc.length)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

const comment = Decoration.mark({ class: 'comment' });
const keyword = Decoration.mark({ class: 'keyword' });
const explicit = Decoration.mark({ class: 'explicit' });
// The other keywords stand for λ and μ, and are set as mathematics.
const upright = [...lexicon.directives.map((word) => `use ${word}`), 'let', 'in'].join('|');
// Elsewhere these are ordinary identifiers.
const lineOpening = '(?<=^[ \\t]{0,20})(?:rule|context|system|over|where|exists|then)(?= )';
const clause = '(?<=^[ \\t]{0,20}(?:rule|context|system) .{0,300} )(?:where|then)';
const words = new RegExp(
  `([⟦⟧])|(?<!${identifierPart})(?:${upright}|${lineOpening}|(?=where|then)${clause})(?!${identifierPart})`,
  'gmu',
);

const unbroken = Decoration.mark({ class: 'unbroken' });
const caret = Decoration.mark({ class: 'caret' });
const target = Decoration.mark({ class: 'target' });
/** A replacement's opening up to its `^`, its target, and the rest if that is short. */
const replacement = new RegExp(`(⟦${identifier}\\\\)\\^(${identifier})([^⟦⟧\\n]{0,14}⟧| )?`, 'uy');

/** A target is raised as in print. Its `^` shows while the cursor is there to change it. */
function typeset(text: string, from: number, cursor: number) {
  replacement.lastIndex = from;
  const [whole, opening, name] = replacement.exec(text) ?? [];
  if (!whole) return [];
  const at = from + opening.length;
  const to = at + 1 + name.length;
  return [
    { from, to: from + whole.length, mark: unbroken },
    { from: at + 1, to, mark: target },
    ...(cursor < at || cursor > to ? [{ from: at, to: at + 1, mark: caret }] : []),
  ];
}

function colours({ state, visibleRanges, hasFocus }: EditorView) {
  const cursor = hasFocus ? state.selection.main.head : -1;
  const marks = visibleRanges.flatMap((visible) => {
    const start = contextStart(state, visible.from);
    const text = state.sliceDoc(start, visible.to);
    const comments = commentsIn(text, state.facet(holdsChain));
    const found = comments.map(({ from, to }) => ({ from, to, mark: comment }));
    let next = 0;
    for (const { 0: word, 1: bracket, index: from } of text.matchAll(words)) {
      while (next < comments.length && comments[next].to <= from) next++;
      if (next < comments.length && from >= comments[next].from) continue;
      found.push({ from, to: from + word.length, mark: bracket ? explicit : keyword });
      if (bracket) found.push(...typeset(text, from, cursor - start));
    }
    return found
      .filter(({ to }) => start + to > visible.from)
      .map(({ from, to, mark }) => mark.range(Math.max(start + from, visible.from), start + to));
  });
  return Decoration.set(marks, true);
}

/** Sets comments and keywords upright, as text among mathematics, and typesets replacements. */
export const colouring = ViewPlugin.define(
  (view) => ({
    marks: colours(view),
    update(update) {
      if (update.docChanged || update.viewportChanged || update.selectionSet || update.focusChanged)
        this.marks = colours(update.view);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);
