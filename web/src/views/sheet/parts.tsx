import { Fragment } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Grade, SheetExercise } from '../../../../wasm/protocol/index.js';
import { readFile } from '../../editor/files.js';
import { useStage } from '../../staging/context.js';
import { Maths, Prose, Sentence } from '../../term/maths.js';
import { Term } from '../../term/term.js';
import type { Sheet } from './work.js';

const grades: Record<Grade, [sign: string, colour: string]> = {
  solved: ['✓', 'valid'],
  wrong: ['✗', 'wrong'],
  unfinished: ['', 'unknown'],
  missing: ['', 'none'],
  unreadable: ['!', 'wrong'],
  unknown: ['?', 'unknown'],
};

export function GradeWord({ grade }: { grade: Grade }) {
  const [sign, colour] = grades[grade];
  return (
    <span class={`sheet-grade check-${colour}`}>
      {sign && <span aria-hidden="true">{sign} </span>}
      {grade}
    </span>
  );
}

/** A lecturer's words, a paragraph for each line. A dollar sign without a partner is itself. */
export function Says({ children = '' }: { children?: string }) {
  const paragraph = (line: string) => {
    const end = line.split('$').length % 2 === 0 ? line.lastIndexOf('$') : line.length;
    return (
      <p>
        <Prose>{line.slice(0, end)}</Prose>
        {line.slice(end)}
      </p>
    );
  };
  return <>{children.split('\n').filter(Boolean).map(paragraph)}</>;
}

export function Definitions({ sheet }: { sheet: Sheet }) {
  if (sheet.definitions.length === 0) return null;
  return (
    <ul class="sheet-definitions" aria-label="Definitions">
      {sheet.definitions.map(({ name, object }) => (
        <li key={name}>
          <Maths>{name}</Maths> = <Term object={object} />
        </li>
      ))}
    </ul>
  );
}

export function Question({ exercise }: { exercise: SheetExercise }) {
  const { kind, written, shows, termsRuns } = exercise;
  return (
    <>
      <Says>{written.says}</Says>
      <dl class="check-task">
        {shows.map(({ label, text, object }, at) => (
          <Fragment key={at}>
            <dt class={label === shows[at - 1]?.label ? 'sheet-again' : undefined}>{label}</dt>
            <dd class="check-object">
              {/* Under the pointer a term shows its binders, which the other kinds may ask for. */}
              {object && kind === 'chain' ? <Term object={object} /> : <Maths>{text}</Maths>}
            </dd>
          </Fragment>
        ))}
      </dl>
      {/* For a chain these are its rules. For any other kind they are the question. */}
      <p class={kind === 'chain' ? 'muted small' : undefined}>
        <Sentence runs={termsRuns} />
      </p>
    </>
  );
}

export type Opened = { file: string; text: string } | { file: string; error: string };

/** A hundred of them must fit in one request. */
export const mostBytes = 600_000;

const openAll = (files: File[]) =>
  Promise.all(
    files.map(async (each): Promise<Opened> => {
      const file = each.name;
      try {
        if (each.size > mostBytes) throw new Error('it is over the limit of 600 kB.');
        return { file, text: await readFile(each) };
      } catch (error) {
        return { file, error: `${file} was not opened: ${(error as Error).message}` };
      }
    }),
  );

/** Takes the files that are dropped anywhere in the playground, unless an editor has taken them. */
export function useDroppedFiles(onOpen: (files: Opened[]) => void) {
  const { host } = useStage();
  const latest = useRef(onOpen);
  latest.current = onOpen;
  useLayoutEffect(() => {
    const drop = (event: DragEvent) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (!host || files.length === 0 || event.defaultPrevented) return;
      event.preventDefault();
      openAll(files).then((opened) => latest.current(opened));
    };
    document.addEventListener('drop', drop);
    return () => document.removeEventListener('drop', drop);
  }, []);
}

export function FileButton(props: { name: string; onOpen(files: Opened[]): void }) {
  const chosen = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const files = await openAll([...(input.files ?? [])]);
    // So that the same file can be chosen again.
    input.value = '';
    if (files.length > 0) props.onOpen(files);
  };
  return (
    <label class="button sheet-file">
      {props.name}
      <input type="file" class="sr-only" onChange={chosen} />
    </label>
  );
}

export function TextField(props: {
  label: string;
  value: string;
  rows?: number;
  placeholder?: string;
  onChange(text: string): void;
}) {
  const { label, value, rows, placeholder } = props;
  const onInput = (event: Event) => props.onChange((event.target as HTMLInputElement).value);
  const field = { value, placeholder, onInput };
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: it holds one of the two.
    <label class="sheet-field">
      <span>{label}</span>
      {rows ? <textarea rows={rows} {...field} /> : <input type="text" {...field} />}
    </label>
  );
}

/** A name for a file, from words that anyone may have written. */
export const fileName = (words: string[], extension: string) =>
  `${
    words
      .join(' ')
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'sheet'
  }.${extension}`;
