import { useLayoutEffect, useState } from 'preact/hooks';
import { useRequest } from '../../engine/use-request.js';

import { OwnRules, useRulebook } from '../../rules/rulebook.js';
import { blankScene, mayHaveRules, type Scene } from '../../scene.js';
import { type Host, useStage } from '../../staging/context.js';
import { Outcome } from '../../staging/outcome.js';
import { useWithoutSecrets } from '../../staging/secrets.js';
import type { View, ViewProps } from '../../staging/view.js';
import { Action } from '../../ui/action.js';
import { Notice, Tabs } from '../../ui/controls.js';
import { blankDraft } from './draft.js';
import { Course, course, ReadySheets, samples } from './examples.js';
import { linkedSheet } from './fitting.js';
import { isWithheld } from './kinds.js';
import { rememberIdentity } from './last-student.js';
import { Marking } from './marking.js';
import { FileButton, mostBytes, type Opened, useDroppedFiles } from './parts.js';
import { Solving } from './solving.js';
import { BegunSheets } from './whose.js';
import { identify, type Sheet } from './work.js';
import { Writing } from './writing.js';

const roles = { write: 'Write', try: 'Try it', mark: 'Mark' };

/**
 * A file that was handed in brings its own sheet, unless one is open. A student may have edited the
 * one that it brings, so that is never the sheet of someone who writes or marks.
 */
async function opened(
  text: string,
  scene: Scene,
  host?: Host,
): Promise<Partial<Scene> | undefined> {
  const [{ kind, link }] = await identify([text]);
  if (kind === 'other') return undefined;
  if (kind === 'sheet') return { view: 'sheet', sheet: text, answers: '' };
  const brought = scene.sheet === '' && linkedSheet(link, host);
  return brought
    ? { view: 'sheet', sheet: brought, answers: text, role: 'solve' }
    : { view: 'sheet', answers: text, role: scene.role === 'solve' ? 'solve' : 'try' };
}

/** A term need not wait for the engine to say that it is no file of this view's. */
const opens: View['opens'] = (text, scene, host) =>
  text.length <= mostBytes && /sheet|answer/i.test(text) ? opened(text, scene, host) : undefined;

/** A lecturer who follows a link, even their own, has what the students have. */
function Withheld({ sheet }: { sheet: Sheet }) {
  const names = sheet.exercises.filter(isWithheld).map(({ name }) => `“${name}”`);
  if (names.length === 0) return null;
  return (
    <Notice kind="warning">
      This is the students’ copy of the sheet. It lacks the secret tests of {names.join(', ')}, so
      its marks may differ from yours. Open your own text file, or look under Drafts.
    </Notice>
  );
}

/** For where nothing is solved or marked. A sheet would otherwise land in a field of the form. */
function Drops(props: { open(file: Opened): void }) {
  const error = 'Nothing was opened. To mark answers, choose Mark first, and drop them there.';
  useDroppedFiles(([first, ...more]) =>
    props.open(more.length > 0 || /\.zip$/i.test(first.file) ? { file: first.file, error } : first),
  );
  return null;
}

function Sheets({ scene, update }: ViewProps) {
  const { host, embedded } = useStage();
  const role = embedded ? 'solve' : scene.role;
  const [refusal, setRefusal] = useState('');
  useLayoutEffect(() => setRefusal(''), [role]);
  const [typed, setTyped] = useState(blankDraft);
  // Whoever solves, a lecturer too, has the students' copy. So no work or message can hold a secret.
  const isTeaching = role === 'write' || role === 'mark';
  const copy = useWithoutSecrets(isTeaching ? blankScene : scene);
  const shown = isTeaching ? scene.sheet : copy.scene?.sheet;
  const whole = useRequest(scene.sheet ? { op: 'sheet', sheet: scene.sheet } : null);
  const redacted = useRequest(
    shown && shown !== scene.sheet ? { op: 'sheet', sheet: shown } : null,
  );
  const read = shown === scene.sheet ? whole : redacted;

  const preamble = read.result?.preamble ?? '';
  const { book } = useRulebook(mayHaveRules(preamble) ? preamble : undefined);

  const open = async (file: Opened) => {
    setRefusal('error' in file ? file.error : '');
    if ('error' in file) return;
    const patch = await opened(file.text, scene, host);
    (host?.open ?? update)(patch ?? { sheet: file.text });
  };
  const close = () => {
    rememberIdentity(undefined);
    host?.open({ sheet: '', answers: '', role: 'solve' });
  };

  const solving = scene.sheet ? (
    <Outcome of={read.error ? { ...read, result: undefined } : read}>
      {(sheet) => {
        const text = read.asked?.sheet ?? '';
        return (
          text === shown && (
            <Solving
              key={`${scene.role} ${text}`}
              scene={scene}
              open={{ sheet, text }}
              onOther={open}
            />
          )
        );
      }}
    </Outcome>
  ) : (
    <>
      {scene.answers && (
        <Notice>These are answers. Open their sheet first, and then this file.</Notice>
      )}
      <h2 class="heading">To solve</h2>
      <div class="toolbar">
        {samples.map(({ title, scene: example }) => (
          <Action key={title} name={title} act={() => host?.open({ ...example, answers: '' })} />
        ))}
        <FileButton name="Open a file" onOpen={([first]) => open(first)} />
      </div>
      {role === 'solve' && (
        <>
          <BegunSheets />
          <Course open={({ scene: example }) => host?.open({ ...example, answers: '' })} />
          <h2 class="heading">To teach</h2>
          <div class="toolbar">
            <Action name="Write a sheet" act={() => update({ role: 'write' })} />
            <Action name="Mark answers" act={() => update({ role: 'mark' })} />
          </div>
        </>
      )}
    </>
  );

  return (
    <OwnRules.Provider value={book}>
      {' '}
      <div class="sheet" aria-busy={!copy.scene && !copy.error}>
        {role !== 'solve' && (
          <Tabs<Scene['role']>
            label="Teaching"
            value={role}
            options={roles}
            onChange={(chosen) => update({ role: chosen })}
          />
        )}
        {(role === 'write' || (role !== 'mark' && !scene.sheet)) && <Drops open={open} />}
        {refusal && <Notice kind="error">{refusal}</Notice>}
        {copy.error && <Notice kind="error">{copy.error}</Notice>}
        {isTeaching && read.result && !read.error && <Withheld sheet={read.result} />}
        {role === 'mark' && !scene.sheet && (
          <p>
            <ReadySheets open={(sheet) => update({ sheet })} />
          </p>
        )}
        {role === 'write' ? (
          <Writing {...{ scene, update, read, open, typed, setTyped }} />
        ) : role === 'mark' ? (
          <Marking {...{ scene, update, read }} />
        ) : (
          solving
        )}
        {host && (scene.sheet || role !== 'solve') && (
          <p>
            <button type="button" class="link small" onClick={close}>
              Close the sheet
            </button>
          </p>
        )}
      </div>
    </OwnRules.Provider>
  );
}

export const view: View = {
  name: 'sheet',
  title: 'Sheets',
  group: 'A chain',
  order: 8,
  about: 'Exercises to solve and hand in, or to set and mark.',
  editors: [],
  selectors: [],
  examples: [...samples, ...course],
  opens,
  component: Sheets,
};
