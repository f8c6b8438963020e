/** Turns what a lecturer drops or chooses, be it files, folders or zips, into papers. */
import type { ArrivedFile, TakenFile } from '../../../../wasm/protocol/index.js';
import { table } from '../../../../wasm/protocol/table.js';
import { sharedEngine } from '../../engine/client.js';
import { pause } from '../../engine/pieces.js';
import { Containers, OverLimit, overLimit, type Source } from './containers.js';
import { type Given, papersIn, type Reading } from './papers.js';
import { mostBytes } from './parts.js';
import { type Paper, textOf } from './pile.js';

export type { Source };

export interface Unpacked {
  /** Answers, files that stand for a student but cannot be read, and sheets. */
  papers: Paper[];
  /** Files that hold no answers and get no row. */
  strays: { file: string; reason: string }[];
  gradebooks: { file: string; base64: string }[];
  handMarks: { file: string; text: string }[];
}

export interface Unpacking extends Reading {
  signal?: AbortSignal;
  /** `total` grows as folders and zips are opened. */
  onProgress?(done: number, total: number): void;
}

/** To be called while the drop event is handled, since the browser empties `transfer` after that. */
export const droppedSources = (transfer: DataTransfer): Source[] =>
  [...transfer.items].flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    return (entry?.isDirectory ? entry : item.getAsFile()) ?? [];
  });

/** As many files as the page can deal with in one short task. */
async function* batchesOf(files: AsyncGenerator<ArrivedFile>) {
  let [batch, size]: [ArrivedFile[], number] = [[], 0];
  for await (const file of files) {
    size += 'base64' in file ? file.base64.length : 0;
    if (batch.push(file) < 100 && size < 500_000) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  yield batch;
}

/** Undefined for a file that gets no row on its own account. */
function givenOf(taken: TakenFile): Given | undefined {
  const { file, role, sender, text, error, format, note, digest } = taken;
  const isAlone = role === 'stray' && !sender && !file.includes('/');
  const hasLink = role === 'stray' && /#v\d+x|[#&](answers|sheet)=/.test(text ?? '');
  if (role !== 'answers' && role !== 'sheet' && !isAlone && !hasLink) return undefined;
  const paper = { file, ...(sender && { sender }) };
  if (text === undefined || (isAlone && format && !hasLink))
    return { ...paper, error: error ?? '', digest };
  if (text.length > mostBytes)
    return { ...paper, error: overLimit('Its text is', mostBytes, 'characters') };
  return {
    ...paper,
    text,
    ...(note && { note }),
    isSheet: role === 'sheet',
    isProse: role === 'stray',
  };
}

/** Gives a row to one file of each student who would have none, and lists the other strays. */
function settle(found: Unpacked, left: TakenFile[]) {
  const idOf = ({ sender }: Pick<TakenFile, 'sender'>) => sender && `${sender.site} ${sender.key}`;
  const seated = new Set(found.papers.map(idOf));
  for (const role of ['stray', 'system'])
    for (const taken of left.filter((each) => each.role === role)) {
      const { file, sender, error = '', digest } = taken;
      if (sender && !seated.has(idOf(taken))) found.papers.push({ file, sender, error, digest });
      else if (role === 'stray') found.strays.push({ file, reason: error });
      seated.add(idOf(taken));
    }
}

/** Rejects with an AbortError, or with an Error that tells the lecturer which limit was passed. */
export async function unpack(sources: Source[], unpacking: Unpacking): Promise<Unpacked> {
  const { signal, onProgress } = unpacking;
  let due = 0;
  const containers: Containers = new Containers(async () => {
    if (performance.now() > due) {
      onProgress?.(containers.done, containers.total);
      await pause();
      due = performance.now() + 30;
    }
    signal?.throwIfAborted();
  });
  const found: Unpacked = { papers: [], strays: [], gradebooks: [], handMarks: [] };
  const left: TakenFile[] = [];
  let textLength = 0;
  for await (const files of batchesOf(containers.filesIn(sources))) {
    const response = await sharedEngine().request({ op: 'intake', files }, { signal });
    if (!response.ok) throw new Error(response.error.message);
    const given: Given[] = [];
    for (const [at, taken] of response.files.entries()) {
      const { file, role, text = '' } = taken;
      const [arrived, paper] = [files[at], givenOf(taken)];
      if (paper) given.push(paper);
      else if (role === 'hand-marks') found.handMarks.push({ file, text });
      else if (role === 'gradebook' && 'base64' in arrived)
        found.gradebooks.push({ file, base64: arrived.base64 });
      else left.push({ ...taken, text: undefined });
      if (!paper) textLength += text.length;
    }
    for (const paper of await papersIn(given, unpacking)) {
      found.papers.push(paper);
      textLength += textOf(paper).length;
    }
    if (textLength > table.intake.mostTextBytes)
      throw new OverLimit(overLimit('The text of the files is', table.intake.mostTextBytes));
  }
  signal?.throwIfAborted();
  settle(found, left);
  return found;
}
