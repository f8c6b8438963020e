import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from '@codemirror/view';
import type { Remark } from './editor.js';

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
const words = new MatchDecorator({
  regexp: /((?:--|#|\/\/).*)|([⟦⟧])|(?<![\p{L}\p{N}_])(?:use prelude|let|in)(?![\p{L}\p{N}_])/gu,
  decoration: (match) => (match[1] ? comment : match[2] ? explicit : keyword),
});

/** Sets comments and keywords upright, as text among mathematics. */
export const colouring = ViewPlugin.define(
  (view) => ({
    marks: words.createDeco(view),
    update(update) {
      this.marks = words.updateDeco(update, this.marks);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);
