import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from '@codemirror/view';
import type { CheckedLine, CheckVerdict } from '../../../wasm/protocol/index.js';

export const verdictSigns: Record<CheckVerdict, string> = { valid: '✓', wrong: '✗', unknown: '?' };

export const verdictWords = { valid: 'valid', wrong: 'wrong', unknown: 'could not tell' };

export const setVerdicts = StateEffect.define<CheckedLine[]>();

const gravity: CheckVerdict[] = ['valid', 'unknown', 'wrong'];

/** Puts a sign in the margin of each line of text where a step starts; the gravest, if several do. */
export const verdictMarks = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const lines = effects.find((effect) => effect.is(setVerdicts))?.value as CheckedLine[];
    if (!lines) return marks.map(changes);
    const verdicts = new Map<number, CheckVerdict>();
    for (const { line, arrow, verdict } of lines) {
      if (line < 1 || line > newDoc.lines || (!arrow && verdict === 'valid')) continue;
      if (gravity.indexOf(verdict) >= gravity.indexOf(verdicts.get(line) ?? 'valid'))
        verdicts.set(line, verdict);
    }
    const mark = ([line, verdict]: [number, CheckVerdict]) =>
      Decoration.line({
        class: `check-${verdict}`,
        attributes: { 'data-verdict': verdictSigns[verdict] },
      }).range(newDoc.line(line).from);
    return Decoration.set([...verdicts].map(mark), true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

const labelMark = Decoration.mark({ class: 'check-label' });
const labels = new MatchDecorator({
  regexp:
    /(?<=^\s*(?:\d+[.):]\s*)?(?:[→←↠⇝⇜≃=⇒⟹⊳▷↛≄≠]|[-–=]>|==>|~>|~=)\*?)[\p{L}\p{N},][\p{L}\p{M}\p{N},-]*(?=\s)/gu,
  decoration: labelMark,
});

/** Sets the label after an arrow apart from the object that follows it. */
export const labelMarks = ViewPlugin.define(
  (view) => ({
    marks: labels.createDeco(view),
    update(update) {
      this.marks = labels.updateDeco(update, this.marks);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);
