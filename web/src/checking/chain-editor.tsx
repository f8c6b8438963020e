import { EditorView, ViewPlugin } from '@codemirror/view';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Editor, type Remark } from '../editor/editor.js';
import { holdsChain } from '../editor/lexicon.js';
import { remarksOf } from '../editor/source-editor.js';
import { type Answer, isCurrent } from '../engine/use-request.js';
import { hasArrow } from './summary.js';
import { labelMarks, setVerdicts, verdictMarks } from './verdicts.js';

const arrows = [
  ['→', 'reduction step, typed ->'],
  ['⇝', 'meaningful step, typed ~>'],
  ['≃', 'axiom step, typed ~='],
  ['=β', 'conversion, typed =beta'],
] as const;

const typedArrows: Record<string, string> = { '->': '→', '~>': '⇝', '~=': '≃', '<-': '←' };

/** At the start of a line, an arrow typed in ASCII becomes its sign. */
const arrowInput = EditorView.inputHandler.of((view, from, to, typed) => {
  const before = view.state.sliceDoc(view.state.doc.lineAt(from).from, from).trimStart();
  const sign = before + typed === '→>' ? '↠' : typedArrows[before + typed];
  if (typeof sign !== 'string' || before.length !== 1 || view.compositionStarted) return false;
  view.dispatch({
    changes: { from: from - 1, to, insert: sign },
    selection: { anchor: from },
    userEvent: 'input.type',
  });
  return true;
});

/** What is wrong with the text as text. Wrong steps are explained in the typeset chain. */
export function remarksOn({ result, error }: Answer<'check' | 'attempt'>): Remark[] {
  if (error)
    return error.code === 'syntax' && error.field === 'source'
      ? [{ ...error, severity: 'error' }]
      : [];
  const errors = (result?.lines ?? []).flatMap((line) => line.error ?? []);
  // The last warning about a lone object is that nothing was checked, which the summary says.
  const isLone = result?.stepCount === 0 && !hasArrow(result) && result.solved === undefined;
  const warnings = (result?.warnings ?? [])
    .filter(({ field }) => field === 'source')
    .slice(0, isLone ? -1 : undefined);
  return [
    ...errors.map((one): Remark => ({ ...one, severity: 'error' })),
    ...warnings.map((one): Remark => ({ ...one, severity: 'warning' })),
  ];
}

export function ChainEditor(props: {
  value: string;
  onChange(text: string): void;
  onOpen?(text: string, name: string): void;
  answer: Answer<'check' | 'attempt'>;
  /** For a claim, which `check` refuses: how `test` reads it. */
  reading?: Answer<'test'>;
  placeholder: string;
  /** It says what cannot be read, and nothing of whether a line holds. */
  isUnmarked?: boolean;
  /** The other tools, which share a row with the arrows. */
  children: ComponentChildren;
}) {
  const { value, onChange, onOpen, answer, reading, placeholder, isUnmarked } = props;
  const editor = useRef<EditorView | undefined>(undefined);
  const extensions = useMemo(() => {
    const capture = ViewPlugin.define((view) => {
      editor.current = view;
      return {};
    });
    return [verdictMarks, labelMarks, arrowInput, holdsChain.of(true), capture];
  }, []);

  // A mark that may be out of date is no mark: while a check is slow or has failed, there are none.
  const isMarked = isCurrent(answer) && !isUnmarked;
  const isSlow = answer.busy && answer.progress !== undefined;
  useLayoutEffect(() => {
    if (answer.busy && !isSlow) return;
    const lines = isMarked ? (answer.result?.lines ?? []) : [];
    editor.current?.dispatch({ effects: setVerdicts.of(lines) });
  }, [answer.result, answer.busy, isMarked, isSlow]);

  /** A step begins on a line of its own. */
  const beginStep = (sign: string) => {
    const view = editor.current;
    if (!view) return;
    const { doc, selection } = view.state;
    const line = doc.lineAt(view.hasFocus ? selection.main.head : doc.length);
    const insert = line.text.trim() === '' ? sign : `\n${sign}`;
    view.dispatch({
      changes: { from: line.to, insert },
      selection: { anchor: line.to + insert.length },
      scrollIntoView: true,
    });
    view.focus();
  };

  const remarks = reading ? remarksOf(reading, 'source') : remarksOn(answer);
  return (
    <div class="check-editor">
      <Editor
        key={placeholder}
        label="Chain"
        {...{ value, onChange, onOpen, extensions, placeholder }}
        diagnostics={remarks.filter(({ severity }) => !isUnmarked || severity === 'error')}
        stale={answer.busy || reading?.busy}
      />
      <div class="toolbar check-tools">
        <div class="palette" role="toolbar" aria-label="Arrows">
          {arrows.map(([sign, name]) => (
            <button
              key={sign}
              type="button"
              tabIndex={-1}
              aria-label={`Begin ${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`}
              title={name}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => beginStep(sign)}
            >
              {sign}
            </button>
          ))}
        </div>
        {props.children}
      </div>
    </div>
  );
}
