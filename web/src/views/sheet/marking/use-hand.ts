/** The hand marks that the browser has for the open sheet, whichever tab made them. */
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { HandMarks, MarkedRow } from '../../../../../wasm/protocol/index.js';
import { askToPersist } from '../../../staging/persistence.js';
import { useRecords } from '../../../storage/use-records.js';
import { ask } from '../work.js';
import { joined, sizeOf, undone } from './hand.js';
import { type HandRecord, handStore, liveRecords, saveHand, stateOf } from './hand-store.js';

const headOf = ({ title, exercises }: HandMarks) => JSON.stringify([title, exercises]);

/** Stored hand marks, in the names of one sheet, which may have been corrected since. */
class Fitted {
  private blank?: HandMarks;
  private catching?: Promise<void>;
  /** By the state of a record. It is null for one that is another sheet's. */
  private readonly byState = new Map<string, HandMarks | null>();
  private last?: { key: string; hand: HandMarks; records: HandRecord[] };

  private rows: MarkedRow[] = [];
  /** The records of which only the answers can tell whether they are this sheet's. */
  private readonly doubtful = new Set<string>();

  constructor(private readonly sheet: string) {}

  see(rows: MarkedRow[]) {
    if (rows === this.rows || rows.length === 0) return;
    this.rows = rows;
    for (const state of this.doubtful) this.byState.delete(state);
    this.doubtful.clear();
  }

  /** Undefined until the engine has seen each record. It is the same object until they change. */
  get now() {
    const { blank } = this;
    const live = liveRecords();
    if (!blank || live.some((each) => this.of(each) === undefined)) return undefined;
    const records = live.filter((each) => this.of(each));
    const key = records.map((each) => `${stateOf(each)} ${each.trouble}`).join();
    if (key !== this.last?.key) {
      const [first = blank, ...later] = records.map((each) => this.of(each) as HandMarks);
      this.last = { key, records, hand: later.reduce(joined, first) };
    }
    return this.last;
  }

  catchUp(): Promise<void> {
    this.catching ??= this.fitAll().finally(() => {
      this.catching = undefined;
    });
    return this.catching;
  }

  private async fitAll() {
    const { sheet } = this;
    this.blank ??= (await ask({ op: 'tally', sheet, rows: [] })).hand;
    while (!this.now)
      for (const record of liveRecords().filter((each) => this.of(each) === undefined))
        await this.fit(record);
  }

  save(hand: HandMarks, bases: HandRecord[]) {
    for (const base of bases) this.byState.delete(stateOf(base));
    const saved = saveHand(hand, bases);
    this.byState.set(stateOf(saved), hand);
    if (!saved.trouble) askToPersist();
  }

  private async fit(record: HandRecord) {
    const { sheet, rows, blank } = this;
    const under = (rows: MarkedRow[]) =>
      ask({ op: 'tally', sheet, rows, hand: record.value.hand }).catch(() => undefined);
    let fit = await under([]);
    // Without answers, the engine gives back as they were the marks of a sheet of the same title.
    const isDoubtful =
      fit &&
      blank &&
      headOf({ ...fit.hand, exercises: fit.hand.exercises.slice(0, blank.exercises.length) }) !==
        headOf(blank);
    if (isDoubtful) fit = rows.length > 0 ? await under(rows) : undefined;
    if (rows !== this.rows) return;
    const hand = fit && fit.otherSheet === undefined ? fit.hand : null;
    if (isDoubtful && !hand) this.doubtful.add(stateOf(record));
    this.byState.set(stateOf(record), hand);
  }

  private of(record: HandRecord) {
    const { hand } = record.value;
    const isFitted = this.blank && headOf(hand) === headOf(this.blank);
    return isFitted ? hand : this.byState.get(stateOf(record));
  }
}

interface Step {
  /** What was done, as a sentence. Steps in a row with one sentence are undone together. */
  said: string;
  before: HandMarks;
  after: HandMarks;
}

export interface Hand {
  marks?: HandMarks;
  /** False while `marks` is behind what another tab has stored. */
  isCurrent: boolean;
  problem?: string;
  records: HandRecord[];
  lastStep?: string;
  edit(said: string, change: (hand: HandMarks) => HandMarks): void;
  undo(): void;
  /** Tells of the form that the tally gave `given`, which is the one to edit. */
  tallied(given: HandMarks, refitted: HandMarks): void;
}

/** `sheet` must not change while the component lasts. */
export function useHand(sheet: string, rows: MarkedRow[] = []): Hand {
  useRecords(handStore());
  const fitted = useMemo(() => new Fitted(sheet), []);
  const refits = useMemo(() => new WeakMap<HandMarks, HandMarks>(), []);
  const [shown, show] = useState<Fitted['now']>();
  const [problem, setProblem] = useState<string>();
  const [steps, setSteps] = useState<Step[]>([]);
  fitted.see(rows);
  const { now } = fitted;
  const catchUp = (then: () => void) =>
    fitted.catchUp().then(then, (error) => setProblem(error.message));
  useLayoutEffect(() => {
    if (now) show(now);
    else if (!problem) catchUp(() => show(fitted.now));
  });

  // An edit is made to what is stored at that moment, so it loses nothing of another tab's.
  const apply = (change: (hand: HandMarks) => HandMarks, said?: string) => {
    const current = fitted.now;
    if (!current) return void catchUp(() => apply(change, said));
    const before = refits.get(current.hand) ?? current.hand;
    const after = change(before);
    if (sizeOf(before) + sizeOf(after) === 0) return;
    fitted.save(after, current.records);
    if (said === undefined) return;
    setSteps((old) => {
      const last = old.at(-1);
      return last?.said === said && JSON.stringify(last.after) === JSON.stringify(before)
        ? old.with(-1, { ...last, after })
        : [...old.slice(-99), { said, before, after }];
    });
  };
  const last = steps.at(-1);
  return {
    marks: (now ?? shown)?.hand,
    isCurrent: now !== undefined,
    problem,
    records: (now ?? shown)?.records ?? [],
    lastStep: now?.records.length ? last?.said : undefined,
    edit: (said, change) => apply(change, said),
    undo() {
      if (last) apply((hand) => undone(hand, last.before, last.after));
      setSteps(steps.slice(0, -1));
    },
    tallied: (given, refitted) => void refits.set(given, refitted),
  };
}
