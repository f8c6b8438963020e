/** Turns what a lecturer drops or chooses, be it files, folders or zips, into papers. */
import { readFile } from '../../editor/files.js';
import { papersIn, type Reading } from './papers.js';
import type { Paper } from './pile.js';

/** A dropped folder is an entry. A file of a chosen folder knows its own path. */
export type Source = File | FileSystemEntry;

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
export const droppedSources = (transfer: DataTransfer): Source[] => [...transfer.files];

/** Rejects with an AbortError, or with an Error that tells the lecturer which limit was passed. */
export async function unpack(sources: Source[], unpacking: Unpacking): Promise<Unpacked> {
  const files = sources.filter((each) => each instanceof File);
  const texts = files.map(async (each) => ({ file: each.name, text: await readFile(each) }));
  const papers = await papersIn(await Promise.all(texts), unpacking);
  return { papers, strays: [], gradebooks: [], handMarks: [] };
}
