/** Marks a pile in batches, so that there is progress to show and Stop loses little. */
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { MarkedRow } from '../../../../../wasm/protocol/index.js';
import { sharedEngine } from '../../../engine/client.js';
import { handedIn, type Paper, textOf } from '../pile.js';

const mostFiles = 20;
const mostCharacters = 400_000;

/** Outlasts the view. A paper is marked once for as long as the sheet stays the same. */
let known = { sheet: '', rows: new WeakMap<Paper, MarkedRow>() };

function rowsUnder(sheet: string) {
  if (known.sheet !== sheet) known = { sheet, rows: new WeakMap() };
  return known.rows;
}

function* batchesOf(papers: Paper[]): Generator<Paper[]> {
  let [batch, characters] = [[] as Paper[], 0];
  for (const paper of papers) {
    batch.push(paper);
    characters += textOf(paper).length;
    if (batch.length < mostFiles && characters < mostCharacters) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/** A file that the engine fails on costs only its own row. Throws if the engine marks nothing. */
async function mark(sheet: string, papers: Paper[], signal: AbortSignal): Promise<MarkedRow[]> {
  const answers = papers.map(handedIn);
  const response = await sharedEngine().request(
    { op: 'mark', sheet, answers, texts: true },
    { signal },
  );
  if (response.ok) return response.rows;
  const { message } = response.error;
  if (papers.length === 1 && 'error' in answers[0]) throw new Error(message);
  if (papers.length === 1) return mark(sheet, [{ file: papers[0].file, error: message }], signal);
  const rows: MarkedRow[] = [];
  for (const paper of papers) rows.push(...(await mark(sheet, [paper], signal)));
  return rows;
}

export interface Run {
  /** A row for each paper, and only once they are all marked: a part is never given out. */
  rows?: MarkedRow[];
  done: number;
  /** It has ended short, and `goOn` takes it up. */
  halt?: { problem?: string };
  stop(): void;
  goOn(): void;
}

export function useMarks(sheet: string, papers: Paper[]): Run {
  const [batches, setBatches] = useState(0);
  const [halted, setHalted] = useState<{ sheet: string; papers: Paper[]; problem?: string }>();
  const halt = halted?.sheet === sheet && halted.papers === papers ? halted : undefined;

  useLayoutEffect(() => {
    if (halt) return;
    const controller = new AbortController();
    const { signal } = controller;
    const rows = rowsUnder(sheet);
    const markAll = async () => {
      for (const batch of batchesOf(papers.filter((paper) => !rows.has(paper)))) {
        for (const [at, row] of (await mark(sheet, batch, signal)).entries())
          rows.set(batch[at], row);
        setBatches((count) => count + 1);
      }
    };
    markAll().catch(
      (error) => signal.aborted || setHalted({ sheet, papers, problem: error.message }),
    );
    return () => controller.abort();
  }, [sheet, papers, halt]);

  const marked = useMemo(() => {
    const rows = rowsUnder(sheet);
    return papers.flatMap((paper) => rows.get(paper) ?? []);
  }, [sheet, papers, batches]);
  const isWhole = marked.length === papers.length;
  return {
    rows: isWhole ? marked : undefined,
    done: marked.length,
    halt: isWhole ? undefined : halt,
    stop: () => setHalted({ sheet, papers }),
    goOn: () => setHalted(undefined),
  };
}
