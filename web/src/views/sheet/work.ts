/** A student's work on a sheet, as the page edits it. The engine reads and writes its file. */
import type { Op, Request, Success, Work, WorkAnswer } from '../../../../wasm/protocol/index.js';
import { sharedEngine } from '../../engine/client.js';
import { counted } from '../../ui/words.js';

export type Sheet = Success<'sheet'>;

/** The engine refuses a whole request for half a surrogate pair, which a link or a paste may hold. */
export const wellFormed = (text: string) => text.replace(/\p{Surrogate}/gu, '\ufffd');

/** Throws the engine's message. */
export async function ask<O extends Op>(request: Request<O>): Promise<Success<O>> {
  const response = await sharedEngine().request(request);
  if (!response.ok) throw new Error(response.error.message);
  return response;
}

export type Identity = Success<'identify'>['files'][number];

/** What each text is meant to be. One that the engine could not look at is `other`. */
export const identify = (texts: string[]): Promise<Identity[]> =>
  ask({ op: 'identify', texts: texts.map(wellFormed) }).then(
    ({ files }) => files,
    () => texts.map(() => ({ kind: 'other' })),
  );

/** `text` is the sheet's own, which a copy of an Elsa file starts from. */
export const blankWork = ({ title, elsa, exercises }: Sheet, text: string): Work => ({
  student: '',
  title,
  answers: exercises.map(({ name, identity }) => ({ name, start: identity, text: '' })),
  ...(elsa && { copy: text }),
});

export const isWritten = ({ text }: WorkAnswer) => text.trim() !== '';

export const contentOf = ({ answers, copy }: Work) =>
  copy === undefined ? counted(answers.filter(isWritten).length, 'answer') : 'A copy of the file';

/** Whether it has any answer. `sheet` is the text of its sheet. */
export const isBegun = ({ answers, copy }: Work, sheet: string) =>
  answers.some(isWritten) || (copy !== undefined && copy !== sheet);

export const isBlank = (work: Work, sheet: string) =>
  work.student.trim() === '' && !isBegun(work, sheet);

const plainName = (name: string) => name.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
export const isSameStudent = (one: string, other: string) => plainName(one) === plainName(other);

/** But for the blanks that a file does not keep. */
export function isSameWork(one: Work, other: Work): boolean {
  const content = ({ student, answers, copy = '' }: Work) =>
    JSON.stringify(
      [student, copy, ...answers.map(({ text }) => text)].map((text) => text.match(/\S+/g)),
    );
  return content(one) === content(other);
}

export const withAnswer = (work: Work, at: number, text: string): Work => ({
  ...work,
  answers: work.answers.with(at, { ...work.answers[at], text: wellFormed(text) }),
});

/** Moves the answer `from`, which is aside, to an exercise. What that had goes aside in its turn. */
export function withAnswerMoved(work: Work, from: number, to: number): Work {
  const displaced = work.answers[to];
  const { answers } = withAnswer(work, to, work.answers[from].text);
  const aside = isWritten(displaced) ? [{ ...displaced, aside: true }] : [];
  return { ...work, answers: answers.toSpliced(from, 1, ...aside) };
}
