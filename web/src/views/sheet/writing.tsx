import { useMemo, useState } from 'preact/hooks';
import { Editor, type Remark } from '../../editor/editor.js';
import { type Answer, isCurrent, useRequest } from '../../engine/use-request.js';
import { Exported } from '../../export/exported.js';
import { freshScene } from '../../scene.js';
import { useStage } from '../../staging/context.js';
import { Outcome } from '../../staging/outcome.js';
import type { ViewProps } from '../../staging/view.js';
import { Action } from '../../ui/action.js';
import { Switch, Tabs } from '../../ui/controls.js';
import { Dialog } from '../../ui/dialog.js';
import { blankDraft, type Draft, draftOf, written } from './draft.js';
import { ElsaArrows } from './elsa-arrows.js';
import { ReadySheets } from './examples.js';
import { Form, Solvability } from './form.js';
import { isWithheld } from './kinds.js';
import { FileButton, fileName, type Opened } from './parts.js';
import type { Sheet } from './work.js';

const documents = { sheet: 'Text file', handout: 'Handout', solutions: 'Model solutions' };

const notes = {
  sheet: 'Keep it: the answers are marked against it. Any secret tests and answers are in it.',
  handout: 'A whole document, for pdflatex. It has no secret test and no answer.',
  solutions: 'A whole document, for pdflatex.',
};

const studentsNote =
  'This is the students’ copy, without the secret tests. Do not save it over your own.';

function Documents({ sheet, text }: { sheet: Sheet; text: string }) {
  const [kind, setKind] = useState<keyof typeof documents>('sheet');
  const isText = kind === 'sheet';
  const answer = useRequest({
    op: 'sheet',
    sheet: text,
    latex: !isText,
    solve: kind === 'solutions',
  });
  // The solutions must not stand in for the handout while that is being written.
  const content = isText ? text : (isCurrent(answer) && answer.result?.latex) || '';
  const pieces = useMemo(() => () => [content], [content]);
  const file = fileName([sheet.title, isText ? '' : kind], isText ? 'txt' : 'tex');
  return (
    <>
      <Tabs
        label="Document"
        value={kind}
        options={sheet.elsa ? { sheet: documents.sheet } : documents}
        onChange={setKind}
      />
      <p class="muted small">
        {isText && sheet.exercises.some(isWithheld) ? studentsNote : notes[kind]}
      </p>
      <Outcome of={answer}>{() => <Exported {...{ file, pieces }} stale={answer.busy} />}</Outcome>
    </>
  );
}

/** The form writes the same text again, but for its layout and any comments among the exercises. */
const squeezed = (text: string) => text.replace(/\s+/g, '').length;

interface Props extends ViewProps {
  read: Answer<'sheet'>;
  open(file: Opened): void;
  /** What is half typed into the form may be no sheet yet, or no part of the sheet. */
  typed: Draft;
  setTyped(draft: Draft): void;
}

export function Writing({ scene, update, read, open, typed, setTyped }: Props) {
  const text = scene.sheet;
  const { host } = useStage();
  const [wantsText, setWantsText] = useState<boolean>();
  const [isExporting, setExporting] = useState(false);
  const sheet = isCurrent(read) ? read.result : undefined;

  const isTyped = text === '' || written(typed).text === text;
  const kept = text === '' ? blankDraft : typed;
  const draft = isTyped ? kept : sheet && !sheet.elsa ? draftOf(sheet) : undefined;
  const edit = (next: Draft) => {
    setTyped(next);
    update({ sheet: written(next).text });
  };
  const isWhole = draft && squeezed(written(draft).text) >= squeezed(text);
  const isText = (wantsText ?? !isWhole) || !draft;

  const solved = useRequest(
    read.result && !read.error ? { op: 'sheet', sheet: text, solve: true } : null,
  );
  const exercises = solved.result?.exercises ?? [];
  const remarks: Remark[] = read.error
    ? [{ ...read.error, severity: 'error' }]
    : (read.result?.warnings ?? []).map((one) => ({ ...one, severity: 'warning' }));
  if (read.busy && !read.result && !read.error && !isTyped) return null;

  return (
    <>
      <div class="toolbar sheet-options">
        <Switch label="Edit as text" checked={isText} onChange={setWantsText} />
        <span class="spacer" />
        {text === '' && <ReadySheets open={(sheet) => update({ sheet })} />}
        <FileButton name="Open a file" onOpen={([first]) => open(first)} />
        <Action name="Export" can={sheet !== undefined} act={() => setExporting(true)} />
        {read.result && !read.error && host && (
          <host.ShareButton
            label="Share with students"
            scene={{ ...freshScene, view: 'sheet', sheet: text }}
          />
        )}
      </div>
      <div aria-busy={read.busy || solved.busy}>
        {isText || !draft ? (
          <div class="sheet-text">
            <Editor
              label="Sheet"
              value={text}
              onChange={(changed) => {
                setWantsText(true);
                update({ sheet: changed });
              }}
              onOpen={(dropped) => open({ file: 'The file', text: dropped })}
              diagnostics={remarks}
              stale={read.busy}
            />
            {draft && !isWhole && (
              <p class="muted small">
                An edit in the form would drop the comments among the exercises.
              </p>
            )}
            {read.result?.elsa && !read.error && <ElsaArrows sheet={read.result} />}
            {exercises.map((exercise) => (
              <Solvability key={exercise.name} name={exercise.name} exercise={exercise} />
            ))}
          </div>
        ) : (
          <Form
            {...{ draft, remarks: isTyped || !read.error ? remarks : [] }}
            onChange={edit}
            solved={draft.exercises.map(({ name }) =>
              exercises.find((each) => each.name === name.trim()),
            )}
          />
        )}
      </div>
      {isExporting && sheet && (
        <Dialog title="Export the sheet" onClose={() => setExporting(false)}>
          <Documents {...{ sheet, text }} />
        </Dialog>
      )}
    </>
  );
}
