/** The course site's own file: the engine's questions about it, and then its download. */
import { useRef, useState } from 'preact/hooks';
import type {
  FilledGradebook,
  GradebookQuestion,
  Listed,
  MarkedClass,
  Request,
} from '../../../../../wasm/protocol/index.js';
import { isCurrent, useRequest } from '../../../engine/use-request.js';
import { download } from '../../../export/exported.js';
import { Action } from '../../../ui/action.js';
import { Notice } from '../../../ui/controls.js';

import { baseName, type Pile } from '../pile.js';
import { Few, someOf } from './parts.js';

type Replies = Pick<Request<'gradebook'>, 'column' | 'open' | 'replace'>;

const uploading = {
  moodle: 'In the Moodle assignment, choose “Upload grading worksheet”.',
  canvas: 'In the Canvas gradebook, choose “Import”.',
};

const named = ({ name, key }: Listed) => (key && name ? `${name} (${key})` : name || key);

function Names({ title, students }: { title: string; students: string[] }) {
  if (students.length === 0) return null;
  return (
    <details class="marking-aside">
      <summary>
        {title} ({students.length})
      </summary>
      <Few label={title} items={students} first={20}>
        {(student) => student}
      </Few>
    </details>
  );
}

function Asked(props: { asked: GradebookQuestion; can: boolean; reply(replies: Replies): void }) {
  const { asked, can, reply } = props;
  const choices: [string, Replies][] =
    asked.question === 'column'
      ? asked.columns.map(({ heading, column }) => [heading, { column }])
      : asked.question === 'open'
        ? [
            ['Leave their rows as they are', { open: 'blank' }],
            ['Count those answers as zero', { open: 'zero' }],
          ]
        : [
            ['Keep the old ones', { replace: false }],
            ['Replace them', { replace: true }],
          ];
  return (
    <div class="marking-question">
      <p role="status">{asked.message}</p>
      {asked.question === 'open' && (
        <Names title="Students with answers that wait" students={asked.students.map(named)} />
      )}
      {asked.question === 'replace' && (
        <Names
          title="What would be replaced"
          students={asked.students.map((each) => {
            const parts = [
              each.old && each.old !== each.new && `${each.old} by ${each.new}`,
              each.feedback && 'the feedback',
            ];
            return `${named(each)}: ${someOf(parts.filter(Boolean) as string[])}`;
          })}
        />
      )}
      <div class="toolbar">
        {choices.map(([name, replies]) => (
          <Action name={name} can={can} act={() => reply(replies)} />
        ))}
      </div>
    </div>
  );
}

const mostShown = 240;

/** A message may name half the class. */
function Message({ text }: { text: string }) {
  const [isWhole, setWhole] = useState(text.length <= mostShown);
  return isWhole ? (
    <li>{text}</li>
  ) : (
    <li>
      {text.slice(0, text.lastIndexOf(' ', mostShown) + 1)}…{' '}
      <button type="button" class="link" onClick={() => setWhole(true)}>
        Show all
      </button>
    </li>
  );
}

function Filled({ filled, file, can }: { filled: FilledGradebook; file: string; can: boolean }) {
  const save = () => {
    const binary = atob(filled.base64);
    const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
    download(baseName(file).replace(/(\.\w+)?$/, '-marked.csv'), new Blob([bytes]));
  };
  return (
    <>
      <ul class="marking-messages" aria-label="What was filled in">
        {filled.messages.map((message) => (
          <Message key={message} text={message} />
        ))}
      </ul>
      <p>
        <Action name="Download the gradebook" primary can={can && filled.filled > 0} act={save} />{' '}
        <span class="muted small marking-after">{uploading[filled.site]}</span>
      </p>
    </>
  );
}

export function Gradebook(props: {
  book: NonNullable<Pile['gradebook']>;
  marked: MarkedClass;
  /** The cells that wait for the lecturer, each by a name. */
  waiting: string[];
  isReady: boolean;
}) {
  const { book, marked, waiting, isReady } = props;
  const [{ seen, ...given }, setReplies] = useState<Replies & { seen?: Set<string> }>({});
  // Leave to count cells as zero is for those that waited when it was given.
  const replies = { ...given, open: waiting.every((it) => seen?.has(it)) ? given.open : undefined };
  const answer = useRequest({ op: 'gradebook', ...marked, base64: book.base64, ...replies });
  const { result, error } = answer;
  const can = isReady && isCurrent(answer);
  const section = useRef<HTMLElement>(null);
  // The button that was pressed goes, and the focus must not go with it.
  const askWith = (next: Parameters<typeof setReplies>[0]) => {
    setReplies(next);
    section.current?.focus();
  };
  const reply = (more: Replies) => askWith({ ...replies, ...more, seen: new Set(waiting) });
  return (
    <section ref={section} tabIndex={-1} aria-label="The gradebook" aria-busy={answer.busy}>
      {error ? (
        <Notice kind="error">
          {baseName(book.file)} was not filled in. {error.message}
        </Notice>
      ) : result?.question ? (
        <Asked can={can} asked={result} reply={reply} />
      ) : (
        result && <Filled filled={result} file={book.file} can={can} />
      )}
      {Object.values(replies).some((each) => each !== undefined) && (
        <p>
          <button type="button" class="link small" onClick={() => askWith({})}>
            Answer the gradebook’s questions again
          </button>
        </p>
      )}
    </section>
  );
}
