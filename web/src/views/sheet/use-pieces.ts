import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import type { Work, WorkAnswer } from '../../../../wasm/protocol/index.js';
import { type Host, useStage } from '../../staging/context.js';
import { useRecords } from '../../storage/use-records.js';
import { randomName } from '../../storage/writer.js';
import { dated } from '../../ui/words.js';
import { asItIs, type Fitting, fitDrafts, fitWork, type OpenSheet } from './fitting.js';
import { contentOf, isWritten } from './work.js';
import { latestOf, removeWork, saveWork, type WorkRecord, workStore } from './work-store.js';

/** A piece of stored work, under the open sheet. */
export interface Piece extends Fitting {
  record: WorkRecord;
  /** The answers in a record of the first format that are for other sheets. */
  rest?: WorkAnswer[];
}

export const summaryOf = ({ work, record }: Piece) =>
  // The first format kept no dates.
  `${contentOf(work)}, ${record.value.sheet ? dated(record.savedAt) : 'from an earlier visit'}`;

type Fitted = Omit<Piece, 'record'>;

/**
 * A record of the first format has the answers of all the sheets of one title, and of all their
 * versions. This sheet's are those that have its starts, and of two, the one that is spelt alike.
 *
 * Its name is the last that anyone typed, on any sheet. A draft knows who wrote on this one.
 */
async function fitOld(open: OpenSheet, old: Work, host?: Host): Promise<Fitted> {
  const [draft] = await fitDrafts(open, host);
  const work = { ...old, student: draft?.work.student ?? old.student };
  const rank = ({ name, start }: WorkAnswer) =>
    open.sheet.exercises.some((each) => each.name === name && each.start.text === start) ? 0 : 1;
  const answers = work.answers.toSorted((one, other) => rank(one) - rank(other));
  const whole = await fitWork(open, { ...work, answers }, '');
  const own = answers.filter((_, at) => whole.places[at]?.start === 'same');
  const isSure = whole.likeness === 'same' || whole.likeness === 'likely';
  if (!isSure || work.copy !== undefined) return whole;
  const rest = answers.filter((each) => isWritten(each) && !own.includes(each));
  return { ...(await fitWork(open, { ...work, answers: own }, '')), likeness: 'same', rest };
}

/**
 * The stored work that may have been done on this sheet, the newest first. `failure` says why the
 * engine could not fit some of it.
 */
export function usePieces(open: OpenSheet, { isKept }: { isKept: boolean }) {
  const { host } = useStage();
  const all = useRecords(workStore());
  const records = isKept ? latestOf(all) : [];
  const [fittings] = useState(() => new Map<string, Fitted | Error | undefined>());
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const keyOf = ({ id, revision }: WorkRecord) => `${id} ${revision}`;
  const foreign = records.filter(({ value }) => value.sheet !== open.text);
  useLayoutEffect(() => {
    for (const record of foreign.filter((each) => !fittings.has(keyOf(each)))) {
      fittings.set(keyOf(record), undefined);
      const keep = (result: Fitted | Error) => {
        fittings.set(keyOf(record), result);
        redraw(undefined);
      };
      const { sheet, work } = record.value;
      (sheet ? fitWork(open, work, sheet) : fitOld(open, work, host)).then(keep, keep);
    }
  }, [all]);

  const results = foreign.map((record) => fittings.get(keyOf(record)));
  const pieces = records.flatMap((record): Piece[] => {
    const { sheet, work } = record.value;
    const fitting = sheet === open.text ? asItIs(work) : fittings.get(keyOf(record));
    if (!fitting || fitting instanceof Error || fitting.likeness === 'none') return [];
    return [{ ...fitting, record }];
  });
  const failure = results.find((result): result is Error => result instanceof Error)?.message;
  return { pieces, isReady: !results.includes(undefined), failure };
}

/**
 * Makes a piece the work of the sheet whose text is `sheet`. Work that only may be this sheet's is
 * copied, so that it stays whole for the sheet that it was done on.
 */
export function adopt(piece: Piece, sheet: string): WorkRecord {
  const { record, likeness, work, rest = [] } = piece;
  const { value } = record;
  if (value.sheet === sheet) return record;
  if (likeness === 'same' && rest.length === 0) return saveWork({ ...value, sheet, work }, record);
  const taken = saveWork({ identity: randomName(), sheet, work });
  if (rest.length > 0 && !taken.trouble) remove(piece);
  return taken;
}

/** It leaves what its record holds for other sheets. */
export function remove({ record, rest = [] }: Piece) {
  const { value } = record;
  if (rest.length === 0) removeWork(record);
  else saveWork({ ...value, work: { ...value.work, answers: rest } }, record);
}
