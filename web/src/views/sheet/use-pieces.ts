import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { useRecords } from '../../storage/use-records.js';
import { randomName } from '../../storage/writer.js';
import { asItIs, type Fitting, fitWork, type OpenSheet } from './fitting.js';
import { isWritten } from './work.js';
import { latestOf, saveWork, type WorkRecord, workStore } from './work-store.js';

/** A piece of stored work, under the open sheet. */
export interface Piece extends Fitting {
  record: WorkRecord;
}

/**
 * The first format kept the answers of all the sheets of one title together, and so of all their
 * versions. Those that were written for this very sheet come first, and win their exercises.
 */
function fitRecord(open: OpenSheet, { value: { sheet, work } }: WorkRecord): Promise<Fitting> {
  if (sheet) return fitWork(open, work, sheet);
  const rank = ({ name, start }: { name: string; start: string }) =>
    open.sheet.exercises.some((each) => each.name === name && each.start.text === start) ? 0 : 1;
  const answers = work.answers.toSorted((one, other) => rank(one) - rank(other));
  return fitWork(open, { ...work, answers }, '');
}

/**
 * The stored work that may have been done on this sheet, the newest first. `failure` says why the
 * engine could not fit some of it.
 */
export function usePieces(open: OpenSheet, { isKept }: { isKept: boolean }) {
  const all = useRecords(workStore());
  const records = isKept ? latestOf(all) : [];
  const [fittings] = useState(() => new Map<string, Fitting | Error | undefined>());
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const keyOf = ({ id, revision }: WorkRecord) => `${id} ${revision}`;
  const foreign = records.filter(({ value }) => value.sheet !== open.text);
  useLayoutEffect(() => {
    for (const record of foreign.filter((each) => !fittings.has(keyOf(each)))) {
      fittings.set(keyOf(record), undefined);
      const keep = (result: Fitting | Error) => {
        fittings.set(keyOf(record), result);
        redraw(undefined);
      };
      fitRecord(open, record).then(keep, keep);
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

/** Takes this sheet's answers out of a record of the first format, and leaves the others there. */
function adoptOld({ record, given, places, work }: Piece, sheet: string): WorkRecord {
  const rest = given.answers.filter((each, at) => isWritten(each) && places[at]?.start !== 'same');
  const isMixed = rest.length > 0 && places.some((place) => place?.start === 'same');
  if (!isMixed) return saveWork({ ...record.value, sheet, work }, record);
  const answers = work.answers.filter(({ aside }) => !aside);
  const taken = saveWork({ identity: randomName(), sheet, work: { ...work, answers } });
  if (!taken.trouble) saveWork({ ...record.value, work: { ...given, answers: rest } }, record);
  return taken;
}

/**
 * Makes a piece the work of the sheet whose text is `sheet`. Work that only may be this sheet's is
 * copied, so that it stays whole for the sheet that it was done on.
 */
export function adopt(piece: Piece, sheet: string): WorkRecord {
  const { record, likeness, work } = piece;
  if (record.value.sheet === sheet) return record;
  if (likeness !== 'same') return saveWork({ identity: randomName(), sheet, work });
  if (!record.value.sheet) return adoptOld(piece, sheet);
  return saveWork({ ...record.value, sheet, work }, record);
}
