/** Marks the pile under the open sheet, with the hand marks that belong to that sheet. */
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { MarkedRow } from '../../../../../wasm/protocol/index.js';
import { Action } from '../../../ui/action.js';
import { Notice } from '../../../ui/controls.js';
import { counted, grouped } from '../../../ui/words.js';
import type { OpenSheet } from '../fitting.js';
import type { Pile } from '../pile.js';
import { ask } from '../work.js';
import { joined, sizeOf } from './hand.js';
import { Working } from './parts.js';
import { Results } from './results.js';
import { NotSaved, StoredMarks } from './stored-marks.js';
import { type Hand, useHand } from './use-hand.js';
import { useMarks } from './use-marks.js';

/** Without what only the page needs. */
const lean = (row: MarkedRow): MarkedRow => ({
  ...row,
  cells: row.cells.map(({ text: _, reasonRuns: __, ...cell }) => cell),
});

interface HandFile {
  file: string;
  text: string;
}

/** Adds the file's hand marks to those of the browser. Throws if they are not for this sheet. */
async function takeIn({ file, text }: HandFile, sheet: string, rows: MarkedRow[], hand: Hand) {
  const read = await ask({ op: 'hand-marks', text });
  const fit = await ask({ op: 'tally', sheet, rows, hand: read.hand });
  if (fit.otherSheet !== undefined)
    throw new Error(`They are for another sheet${fit.otherSheet && `, “${fit.otherSheet}”`}.`);
  hand.edit(
    `Took ${counted(sizeOf(fit.hand), 'hand mark')} from ${file}, in place of any for the same answers.`,
    (old) => joined(old, fit.hand),
  );
}

/** The sheet must not change while it lasts. */
export function Marks(props: {
  open: OpenSheet;
  pile: Pile;
  /** More files are on their way, so the pile is not the whole class. */
  isArriving: boolean;
  handFile?: HandFile;
  onHandFileRead(): void;
}) {
  const { open, pile, isArriving, handFile, onHandFileRead } = props;
  const total = pile.papers.length;
  const { rows, done, halt, stop, goOn } = useMarks(open.text, pile.papers);
  const leanRows = useMemo(() => (total > 0 ? rows?.map(lean) : undefined), [rows]);
  const hand = useHand(open.text, leanRows);
  const [refusal, setRefusal] = useState('');
  const [dismissedAt, dismiss] = useState<unknown>();
  useLayoutEffect(() => {
    if (!handFile || !leanRows) return;
    setRefusal('');
    takeIn(handFile, open.text, leanRows, hand)
      .catch((error) =>
        setRefusal(`The hand marks in ${handFile.file} were not taken. ${error.message}`),
      )
      .then(onHandFileRead);
  }, [handFile, leanRows !== undefined]);

  return (
    <>
      {refusal && <Notice kind="error">{refusal}</Notice>}
      {hand.problem && <Notice kind="error">{hand.problem}</Notice>}
      <NotSaved hand={hand} />
      {!rows && !halt && <Working what="Marking" {...{ done, total, stop }} />}
      {halt && (
        <Notice kind={halt.problem ? 'error' : 'warning'}>
          Stopped after {grouped(done)} of {counted(total, 'file')}. {halt.problem} There is nothing
          to download until all are marked.
          <Action name="Go on" primary act={goOn} />
        </Notice>
      )}
      {rows && leanRows && hand.marks && (
        <div hidden={isArriving}>
          <Results {...{ open, pile, rows, leanRows, hand }} marks={hand.marks} />
        </div>
      )}
      <StoredMarks hand={hand} />
      {hand.lastStep && dismissedAt !== hand.marks && (
        <div class="marking-undo" role="status">
          <span>{hand.lastStep}</span>
          <Action name="Undo the change" act={hand.undo} />
          <button
            type="button"
            class="button quiet"
            aria-label="Hide this"
            onClick={() => dismiss(hand.marks)}
          >
            ×
          </button>
        </div>
      )}
    </>
  );
}
