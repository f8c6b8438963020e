import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Work } from '../../../../wasm/protocol/index.js';
import { useStage } from '../../staging/context.js';
import { askToPersist } from '../../staging/persistence.js';
import { storageTrouble } from '../../storage/local.js';
import { randomName, thisWriter } from '../../storage/writer.js';
import type { Fitting, OpenSheet } from './fitting.js';
import { isNewVisit, lastIdentity, rememberIdentity } from './last-student.js';
import { adopt, type Piece, remove, usePieces } from './use-pieces.js';
import { blankWork, isBlank, isSameWork } from './work.js';
import { saveWork, type WorkRecord } from './work-store.js';

/** Who sits at the sheet. With neither `identity` nor `loose`, no one has said. */
interface Seat {
  /** It changes whenever other work comes on the screen. */
  turn: number;
  identity?: string;
  /** Work that has no record. */
  loose?: Work;
  /** The student has asked to see whose work there is. */
  isChoosing?: boolean;
  /** Set if the work has just come from another version of the sheet, or from a file. */
  changes?: string[];
  /** No one was asked whose work there is, or only a part of some work was taken. */
  mayLackWork?: boolean;
}

export type Desk = ReturnType<typeof useDesk>;

/** The work on the screen, and the other work on its sheet. Unless `isKept`, nothing is stored. */
export function useDesk(open: OpenSheet, { isKept }: { isKept: boolean }) {
  const { sheet, text } = open;
  const { host } = useStage();
  const { pieces, isReady, failure } = usePieces(open, { isKept });
  const [seat, setSeat] = useState<Seat>(() => ({ turn: 0, identity: lastIdentity() }));
  const blank = useMemo(() => blankWork(sheet, text), [text]);
  const probed = useMemo(() => (isKept ? storageTrouble() : undefined), [seat.turn]);

  // Two tabs that edited the same state have a record each. This one stays with its own.
  const own = pieces.filter(
    ({ record, likeness }) => record.value.identity === seat.identity && likeness === 'same',
  );
  const shown = useRef<{ piece?: Piece; turn: number }>({ turn: 0 });
  const before = shown.current.turn === seat.turn ? shown.current.piece : undefined;
  const found = own.find(({ record }) => record.writer === thisWriter()) ?? own.at(0);
  const piece = found ?? (isReady ? undefined : before);
  shown.current = { piece, turn: seat.turn };
  const work = piece?.work ?? seat.loose ?? blank;
  const others = pieces.filter(
    (each) => each.record.id !== piece?.record.id && !isBlank(each.work, text),
  );

  const sit = (next: Omit<Seat, 'turn'>) => {
    if (isKept) rememberIdentity(next.identity);
    setSeat(({ turn }) => ({ ...next, turn: turn + 1 }));
  };
  const resume = (chosen: Piece) =>
    sit({
      identity: adopt(chosen, text).value.identity,
      changes: chosen.record.value.sheet === text ? undefined : chosen.changes,
      mayLackWork: Boolean(chosen.rest?.length),
    });
  useLayoutEffect(() => {
    // It was removed, here or in another tab.
    if (before && !piece) sit({});
    // This tab was on it under another version of the sheet.
    if (!before && piece && piece.record.value.sheet !== text) resume(piece);
  });
  useLayoutEffect(() => {
    const leave = (event: PopStateEvent) => host && isKept && isNewVisit(event) && sit({});
    addEventListener('popstate', leave);
    return () => removeEventListener('popstate', leave);
  }, []);

  /** An edit may follow another before the page is drawn again. */
  const base = useRef<WorkRecord | undefined>(undefined);
  base.current = piece?.record;
  const store = (next: Work, old?: WorkRecord) => {
    const identity = old?.value.identity ?? randomName();
    base.current = saveWork({ identity, sheet: text, work: next }, old);
    if (!base.current.trouble) askToPersist();
    return identity;
  };

  const isUnclaimed = !piece && !seat.loose;
  return {
    open,
    work,
    piece,
    others,
    failure,
    turn: seat.turn,
    changes: seat.changes,
    mayLackWork: isUnclaimed || seat.mayLackWork,
    isKept,
    /** Whether all the stored work has been looked at. */
    isReady,
    isWaiting: isUnclaimed && !isReady,
    isAsking:
      seat.isChoosing || (isUnclaimed && others.some(({ likeness }) => likeness !== 'possible')),
    /** Why the work is not stored, or will not be. */
    trouble: piece ? piece.record.trouble : probed,

    change(next: Work) {
      if (!isKept) return setSeat((old) => ({ ...old, loose: next }));
      const identity = store(next, base.current);
      if (piece) return;
      rememberIdentity(identity);
      setSeat((old) => ({ ...old, identity, loose: undefined, mayLackWork: isUnclaimed }));
    },
    /** Shows the work of a file or a link. It takes the place of no stored work, and joins none. */
    receive({ work: given, changes }: Fitting, { isStored }: { isStored: boolean }) {
      const twin = pieces.find((each) => each.likeness === 'same' && isSameWork(each.work, given));
      if (twin) sit({ identity: adopt(twin, text).value.identity, changes });
      else if (isKept && isStored) sit({ identity: store(given), changes });
      else sit({ loose: given, changes });
    },
    resume,
    startAfresh(student = '') {
      if (student) sit({ identity: store({ ...blank, student }) });
      else sit({ loose: blank });
    },
    choose: () => sit({ isChoosing: true }),
    remove,
    dismissChanges: () => setSeat((old) => ({ ...old, changes: undefined })),
  };
}
