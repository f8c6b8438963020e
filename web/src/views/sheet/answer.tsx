/** The input for an exercise of any kind, with what the engine says of the answer. */
import { Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import type { Grade, SheetExercise, Success } from '../../../../wasm/protocol/index.js';
import { ChainEditor, remarksOn } from '../../checking/chain-editor.js';
import { Editor, type Remark } from '../../editor/editor.js';
import { type Answer, useRequest } from '../../engine/use-request.js';
import { Outcome } from '../../staging/outcome.js';
import { Sentence } from '../../term/maths.js';
import { Action } from '../../ui/action.js';
import { Notice } from '../../ui/controls.js';
import { Attempt, firstStep } from './attempt.js';
import { keysFor, kindNamed } from './kinds.js';
import { Question } from './parts.js';

export interface AnswerProps {
  sheet: string;
  exercise: SheetExercise;
  text: string;
  onChange(text: string): void;
  onOpen(text: string, name: string): void;
  onNext?(): void;
  /** Further buttons, before Next exercise. */
  children?: ComponentChildren;
}

/** A long answer wraps, so Enter has nothing to do. */
const oneLine = [
  Prec.highest(keymap.of([{ key: 'Enter', run: () => true, shift: () => true }])),
  EditorView.contentAttributes.of({ 'aria-multiline': 'false' }),
];

/** In a type, `->` becomes its sign as it is typed. */
const arrowInput = EditorView.inputHandler.of((view, from, to, typed) => {
  const before = view.state.sliceDoc(Math.max(from - 1, 0), from);
  if (before + typed !== '->' || before === '' || view.compositionStarted) return false;
  view.dispatch({
    changes: { from: from - 1, to, insert: '→' },
    selection: { anchor: from },
    userEvent: 'input.type',
  });
  return true;
});

/** Nothing is chosen at first. They are no radio buttons, which an arrow key would choose. */
function Choices(props: Pick<AnswerProps, 'text' | 'onChange'> & { choices: readonly string[] }) {
  const { text, onChange, choices } = props;
  const chosen = choices.find((choice) => choice === text.trim().toLowerCase());
  /** What was typed before `none` took its place. */
  const typed = useRef('');
  const press = (choice: string) => {
    if (!chosen) typed.current = text;
    onChange(choice === chosen ? typed.current : choice);
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: these are no form's fields.
    <div class="toolbar sheet-choice" role="group" aria-label="Choose an answer">
      {choices.map((choice) => (
        <button
          key={choice}
          type="button"
          class="button"
          aria-pressed={choice === chosen}
          onClick={() => press(choice)}
        >
          {choice[0].toUpperCase() + choice.slice(1)}
        </button>
      ))}
    </div>
  );
}

const marks: Record<Grade, [kind: 'info' | 'good' | 'warning' | 'error', words: string] | null> = {
  solved: ['good', '✓ Solved.'],
  wrong: ['error', '✗ Wrong.'],
  unfinished: ['info', 'Not finished.'],
  unknown: ['warning', 'Not decided.'],
  unreadable: ['error', 'This cannot be read.'],
  missing: null,
};

function Mark({ checked, hints }: { checked: Success<'attempt'>; hints: boolean }) {
  const { grade, reasonRuns, provisional } = checked;
  const [kind, words] = marks[grade] ?? [];
  if (!kind) return null;
  return (
    <Notice kind={kind}>
      {provisional ? 'Right so far.' : words}{' '}
      {(hints || grade !== 'wrong') && <Sentence runs={reasonRuns} />}
    </Notice>
  );
}

/** An answer that is no chain. */
function ShortAnswer(props: AnswerProps & { answer: Answer<'attempt'> }) {
  const { exercise, text, onChange, onOpen, answer } = props;
  const kind = kindNamed(exercise.kind);
  const { input, choices, placeholder } = kind;
  const fault = answer.error ? undefined : answer.result?.fault;
  const remarks: Remark[] = fault
    ? [{ ...fault, severity: 'error' }]
    : remarksOn(answer).filter(({ severity }) => exercise.feedback || severity === 'error');
  // A file that was written by hand may hold anything, and the student must see what.
  const isChoice = input === 'choice' && ['', ...choices].includes(text.trim().toLowerCase());
  const isTold = !isChoice && remarks.some(({ severity }) => severity === 'error');
  const wasTyped = useRef(false);
  wasTyped.current ||= !isChoice;
  return (
    <>
      <div class="sheet-answer">
        {wasTyped.current && (
          <Editor
            label="Answer"
            value={text}
            {...{ onChange, onOpen, placeholder }}
            keys={keysFor(kind)}
            extensions={[
              input === 'definitions' ? [] : oneLine,
              input === 'type' ? arrowInput : [],
            ]}
            diagnostics={remarks}
            stale={answer.busy}
          />
        )}
        {choices.length > 0 && <Choices {...{ text, onChange, choices }} />}
      </div>
      <div aria-live="polite">
        {!isTold && text.trim() !== '' && (
          <Outcome of={answer}>
            {(checked) =>
              (exercise.feedback || checked.grade === 'unreadable') && (
                <Mark checked={checked} hints={exercise.hints} />
              )
            }
          </Outcome>
        )}
      </div>
    </>
  );
}

/** Any exercise but a chain that is marked line by line. */
function Written(props: AnswerProps) {
  const { sheet, exercise, text, onChange, onOpen, onNext } = props;
  const { name, feedback } = exercise;
  const answer = useRequest(text.trim() ? { op: 'attempt', sheet, name, source: text } : null);
  const isSolved = feedback && !answer.error && answer.result?.grade === 'solved';
  const tools = (
    <>
      {props.children}
      <span class="spacer" />
      {onNext && <Action name="Next exercise" primary={isSolved} act={onNext} />}
    </>
  );
  return (
    <>
      <Question exercise={exercise} />
      {!feedback && <p class="muted small">You get its mark after you hand in.</p>}
      {exercise.kind === 'chain' ? (
        // The steps that could be clicked would tell whether the lines so far hold.
        <ChainEditor
          isUnmarked
          value={text}
          placeholder={firstStep}
          {...{ onChange, onOpen, answer }}
        >
          {tools}
        </ChainEditor>
      ) : (
        <>
          <ShortAnswer {...props} answer={answer} />
          <div class="toolbar sheet-tools">{tools}</div>
        </>
      )}
    </>
  );
}

export const Answering = (props: AnswerProps) =>
  props.exercise.kind === 'chain' && props.exercise.feedback ? (
    <Attempt {...props} />
  ) : (
    <Written {...props} />
  );
