/** Work that was done on one version of a sheet, as it stands under another. */
import type { SheetField, Success, Work } from '../../../../wasm/protocol/index.js';
import type { Host } from '../../staging/context.js';
import { ask, identify, isWritten, type Sheet, wellFormed } from './work.js';

/** A sheet, with the text that it was read from. */
export interface OpenSheet {
  sheet: Sheet;
  text: string;
}

export interface Fitting extends Pick<Success<'fit'>, 'likeness' | 'given' | 'places' | 'work'> {
  /** How the sheet differs from the one that the work was done on, in sentences. */
  changes: string[];
}

const fieldWords: Partial<Record<SheetField, string>> = {
  says: 'instructions',
  allowed: 'allowed steps',
  ask: 'kind',
  other: 'second term',
  name: 'name to define',
  test: 'tests',
  secret: 'secret tests',
  from: 'first index',
};

/** `earlier` is the sheet that the work was done on, if that is known. */
function changesOf({ given, places }: Success<'fit'>, sheet: Sheet, earlier?: Sheet): string[] {
  const changes: string[] = [];
  if (given.title && given.title !== sheet.title) changes.push(`Its title was “${given.title}”.`);
  if (earlier && earlier.says !== sheet.says) changes.push('Its introduction has changed.');
  if (earlier && earlier.feedback !== sheet.feedback)
    changes.push(`It is ${sheet.feedback ? 'now' : 'no longer'} marked as you work.`);
  if (earlier && earlier.preamble.trim() !== sheet.preamble.trim())
    changes.push('Its definitions have changed.');
  for (const [at, answer] of given.answers.entries()) {
    const place = places[at];
    if (!place) {
      if (earlier && !answer.aside) changes.push(`“${answer.name}” is no longer in it.`);
      continue;
    }
    const { name, kind, identity, written } = sheet.exercises[place.exercise];
    if (answer.start && name !== answer.name) changes.push(`“${answer.name}” is now “${name}”.`);
    const advice = isWritten(answer) ? ', so check your answer' : '';
    const wasChain = (earlier?.exercises[at]?.kind ?? kind) === 'chain';
    if (place.start === 'changed')
      changes.push(
        kind === 'chain' && wasChain
          ? `“${name}” has a new start. It was $${answer.start}$${advice}.`
          : `“${name}” asks a new question${advice}.`,
      );
    else if (answer.start && answer.start !== identity)
      changes.push(
        kind === 'chain'
          ? `The start of “${name}” is the same term, spelt anew.`
          : `“${name}” is the same question, spelt anew.`,
      );
    const old = earlier?.exercises[at]?.written ?? written;
    const fields = (Object.keys({ ...old, ...written }) as SheetField[])
      .filter((field) => field !== 'start' && old[field] !== written[field])
      .map((field) => fieldWords[field] ?? field);
    if (fields.length > 0) changes.push(`Changed in “${name}”: ${fields.join(', ')}.`);
  }
  if (!earlier) return changes;
  if (earlier.elsa) changes.push('Your copy is of the earlier file. Marks go by the new one.');
  const order = places.flatMap((place) => place?.exercise ?? []);
  if (order.some((exercise, at) => exercise < order[at - 1]))
    changes.push('Its exercises are in a new order.');
  for (const [at, { name }] of sheet.exercises.entries())
    if (!order.includes(at)) changes.push(`“${name}” is new.`);
  return changes;
}

const readIfSound = (sheet: string) =>
  sheet ? ask({ op: 'sheet', sheet, brief: true }).catch(() => undefined) : undefined;

/** `earlier` is the text of the sheet that `work` is fitted to, or empty. */
export async function fitWork(open: OpenSheet, work: Work, earlier: string): Promise<Fitting> {
  const fit = await ask({ op: 'fit', sheet: open.text, work });
  const old = fit.likeness === 'none' ? undefined : await readIfSound(earlier);
  return { ...fit, changes: changesOf(fit, open.sheet, old) };
}

/** The file's own sheet knows the exercises that it does not answer, and the start of each. */
async function fitAnswers(open: OpenSheet, text: string, ownSheet: string): Promise<Fitting> {
  const { work } = await ask({ op: 'fit', sheet: ownSheet, text });
  return fitWork(open, work, ownSheet);
}

/** Work that an earlier version left among the drafts. */
export interface Drafted {
  id: string;
  savedAt: number;
  work: Work;
}

/** The drafts with answers to this sheet, the newest first. */
export async function fitDrafts(open: OpenSheet, host?: Host): Promise<Drafted[]> {
  const found: Drafted[] = [];
  for (const { id, savedAt, value } of host?.draftedAnswers() ?? []) {
    const [text, sheet] = [value.answers, value.sheet].map(wellFormed);
    const fitting = await fitAnswers(open, text, sheet).catch(() => undefined);
    if (fitting?.likeness === 'same') found.push({ id, savedAt, work: fitting.work });
  }
  return found;
}

export const asItIs = (work: Work): Fitting => ({
  likeness: 'same',
  given: work,
  places: [],
  work,
  changes: [],
});

export interface FileFitting extends Fitting {
  /** The sheet that the file links to, if that is not the open one. */
  ownSheet?: string;
  /** Whether there is a sign that it answers another sheet. */
  isForeign: boolean;
}

/** The sheet in the link that ends a file, where there is one that can be opened. */
export const linkedSheet = (link?: string, host?: Host) =>
  (link && host?.sceneAt(link).scene?.sheet) || undefined;

/** Throws if `file` is no answer file. */
export async function fitFile(open: OpenSheet, file: string, host?: Host): Promise<FileFitting> {
  const text = wellFormed(file);
  const [{ link }] = await identify([text]);
  const linked = linkedSheet(link, host);
  if (linked && linked !== open.text && (await readIfSound(linked))) {
    const fitting = await fitAnswers(open, text, linked);
    return { ...fitting, ownSheet: linked, isForeign: fitting.likeness !== 'same' };
  }
  const fit = await ask({ op: 'fit', sheet: open.text, text });
  const changes = changesOf(fit, open.sheet);
  const isOtherKind = (fit.work.copy !== undefined) !== open.sheet.elsa;
  return {
    ...fit,
    changes,
    isForeign: isOtherKind || (fit.likeness !== 'same' && changes.length > 0),
  };
}
