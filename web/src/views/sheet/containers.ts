/** Opens folders, zips and Word documents, within the engine's limits and as the command does. */
import type { ArrivedFile } from '../../../../wasm/protocol/index.js';
import { table } from '../../../../wasm/protocol/table.js';
import { grouped } from '../../ui/words.js';
import { ask, wellFormed } from './work.js';
import { type Breath, openZip, type ZipEntry } from './zip.js';

const limits = table.intake;

/** A dropped folder is an entry. A file of a chosen folder knows its own path. */
export type Source = File | FileSystemEntry;

/** All that was given is over a limit. Any other fault costs only one file its row. */
export class OverLimit extends Error {}

export const overLimit = (what: string, limit: number, unit = 'bytes') =>
  `${what} over the limit of ${grouped(limit)} ${unit}.`;

/** A file on the disk or in a zip. Its name is its whole path. */
interface Item extends ZipEntry {
  /** How many zips it is in. */
  depth: number;
  blob?: Blob;
}

function toBase64(bytes: Uint8Array): string {
  const stride = 8192;
  let text = '';
  for (let at = 0; at < bytes.length; at += stride)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + stride));
  return btoa(text);
}

const extensionOf = (path: string) => /\.([^./]*)$/.exec(path)?.[1].toLowerCase() ?? '';

async function packingOf(item: Item) {
  const extension = extensionOf(item.name);
  const isZip = (extension === 'zip' || extension === '') && item.depth < 2;
  if (!isZip && extension !== 'docx') return undefined;
  const head = String.fromCharCode(...(await item.read(4)));
  if (head !== 'PK\x03\x04' && head !== 'PK\x05\x06') return undefined;
  return isZip ? 'zip' : 'docx';
}

async function blobOf(item: Item): Promise<Blob> {
  if (item.blob) return item.blob;
  if (item.size > limits.mostInnerBytes)
    throw new Error(overLimit('The file is', limits.mostInnerBytes));
  return new Blob([await item.read(item.size)]);
}

const hasSender = async (file: string) =>
  'sender' in (await ask({ op: 'intake', files: [{ file, text: '' }] })).files[0];

const byPath = new Intl.Collator('en', { numeric: true }).compare;
const pathOf = (source: Source) =>
  wellFormed(
    'fullPath' in source ? source.fullPath.slice(1) : source.webkitRelativePath || source.name,
  );
const sorted = (sources: Source[]) =>
  sources
    .map((source) => ({ source, path: pathOf(source) }))
    .sort((one, other) => byPath(one.path, other.path));

export class Containers {
  /** The files found so far, and how many of them are dealt with. */
  total = 0;
  done = 0;
  private entries = 0;
  private unpackedBytes = 0;

  constructor(private readonly breathe: Breath) {}

  async *filesIn(sources: Source[]): AsyncGenerator<ArrivedFile> {
    this.count(sources.length, 0);
    yield* this.sourced(sources);
  }

  private async *sourced(sources: Source[]): AsyncGenerator<ArrivedFile> {
    this.total += sources.length;
    for (const { source, path } of sorted(sources))
      yield* this.guarded(path, this.source(source, path));
  }

  private async *guarded(file: string, files: AsyncGenerator<ArrivedFile>) {
    try {
      yield* files;
    } catch (error) {
      if (error instanceof OverLimit) throw error;
      yield { file, error: (error as Error).message };
    }
    this.done++;
    await this.breathe();
  }

  private async *source(source: Source, name: string): AsyncGenerator<ArrivedFile> {
    if ('isDirectory' in source && source.isDirectory) {
      yield* this.sourced(await this.listed(source as FileSystemDirectoryEntry));
      return;
    }
    const blob =
      'fullPath' in source
        ? await new Promise<File>((give, fail) => (source as FileSystemFileEntry).file(give, fail))
        : source;
    const read = async (most: number) => new Uint8Array(await blob.slice(0, most).arrayBuffer());
    yield* this.item({ name, size: blob.size, depth: 0, read, blob });
  }

  /** A browser gives a folder's entries a hundred at a time. */
  private async listed(folder: FileSystemDirectoryEntry) {
    const reader = folder.createReader();
    const found: FileSystemEntry[] = [];
    for (;;) {
      const more = await new Promise<FileSystemEntry[]>((give, fail) =>
        reader.readEntries(give, fail),
      );
      if (more.length === 0) return found;
      this.count(more.length, 0);
      found.push(...more);
    }
  }

  private async *item(item: Item): AsyncGenerator<ArrivedFile> {
    const { name: file, size } = item;
    const packing = await packingOf(item);
    if (packing === 'zip') {
      yield* this.zip(item);
    } else if (packing === 'docx') {
      yield { file, base64: toBase64(await this.docx(item)) };
    } else {
      const isForeign = limits.foreignExtensions.some((each) => each === extensionOf(file));
      const cut = size > (isForeign ? limits.headBytes : limits.mostFileBytes);
      const base64 = toBase64(await item.read(cut ? limits.headBytes : size));
      yield { file, size: Math.min(size, limits.mostUnpackedBytes), base64 };
    }
  }

  private async *zip(item: Item): AsyncGenerator<ArrivedFile> {
    const isStudents = item.depth > 0 || (await hasSender(item.name));
    const most = isStudents ? limits.mostInnerEntries : limits.mostEntries;
    const entries = await openZip(await blobOf(item), most, this.breathe);
    if (!entries)
      throw new (isStudents ? Error : OverLimit)(overLimit('The zip is', most, 'files'));
    const bytes = entries.reduce((sum, { size }) => sum + size, 0);
    if (isStudents && bytes > limits.mostInnerBytes)
      throw new Error(overLimit('Unpacked, the zip is', limits.mostInnerBytes));
    this.count(entries.length, bytes);
    if (entries.length === 0) throw new Error('The zip holds no files.');
    this.total += entries.length;
    for (const entry of entries) {
      const name = `${item.name}/${entry.name}`;
      yield* this.guarded(name, this.item({ ...entry, name, depth: isStudents ? 2 : 1 }));
    }
  }

  private async docx(item: Item): Promise<Uint8Array> {
    const entries = await openZip(await blobOf(item), limits.mostInnerEntries, this.breathe);
    if (!entries) throw new Error(overLimit('The zip is', limits.mostInnerEntries, 'files'));
    const entry = entries.find(({ name }) => name === limits.wordEntry);
    if (!entry) throw new Error('The file is named as a Word document, but is another zip.');
    if (entry.size > limits.mostFileBytes)
      throw new Error(overLimit('The file is', limits.mostFileBytes));
    this.count(0, entry.size);
    return entry.read(entry.size);
  }

  private count(entries: number, bytes: number) {
    this.entries += entries;
    this.unpackedBytes += bytes;
    if (this.entries > limits.mostEntries)
      throw new OverLimit(overLimit('The folders and zips are', limits.mostEntries, 'files'));
    if (this.unpackedBytes > limits.mostUnpackedBytes)
      throw new OverLimit(overLimit('Unpacked, the zips are', limits.mostUnpackedBytes));
  }
}
