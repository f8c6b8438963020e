/**
 * Reads a zip an entry at a time. fflate inflates, but neither of its readers is sound here, so the
 * directory is ours. `unzip` wants the whole zip in memory, and one bad entry fails them all.
 * `Unzip` never reads the directory: where sizes follow the data, as Moodle writes them, it ends an
 * entry at the next signature, which may be that of a zip or a .docx inside. Neither compares
 * checksums, sees encryption, or reads a name in code page 437.
 */
import { Inflate } from 'fflate';
import { crc32 } from '../../storage/crc32.js';

export interface ZipEntry {
  /** With `/` after each folder. */
  name: string;
  /** As the zip states it. */
  size: number;
  /** At most `most` bytes. Rejects if it is encrypted or, when it is read whole, damaged. */
  read(most: number): Promise<Uint8Array<ArrayBuffer>>;
}

/** Lets the page paint if it is due to, and rejects once the work is stopped. */
export type Breath = () => Promise<void>;

interface Listed {
  name: string;
  flags: number;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

type Slicer = (from: number, length: number) => Promise<DataView>;

const marks = { entry: 0x02014b50, local: 0x04034b50, end: 0x06054b50, end64: 0x07064b50 };
const methods = { stored: 0, deflated: 8 };
/** A field that has this value is stated in 64 bits elsewhere. */
const wide = 0xffffffff;

const bytesOf = (view: DataView, from = 0, length = view.byteLength - from) =>
  new Uint8Array(view.buffer, view.byteOffset + from, length);

/** Each read of a file takes a turn of the event loop, so a small zip is read at once. */
async function slicerOf(blob: Blob): Promise<Slicer> {
  if (blob.size > 32_000_000)
    return async (from, length) =>
      new DataView(await blob.slice(from, from + length).arrayBuffer());
  const whole = await blob.arrayBuffer();
  return async (from, length) => new DataView(whole, from, Math.min(length, blob.size - from));
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const upperHalf =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** A name that is not UTF-8 is in code page 437, by the format's rule. */
function nameOf(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => upperHalf[byte - 128] ?? String.fromCharCode(byte)).join('');
  }
}

async function findDirectory(slice: Slicer, size: number) {
  const longestEnd = 20 + 22 + 0xffff;
  const tail = await slice(Math.max(0, size - longestEnd), longestEnd);
  let at = tail.byteLength - 22;
  while (tail.getUint32(at, true) !== marks.end) at--;
  if (at < 20 || tail.getUint32(at - 20, true) !== marks.end64)
    return { length: tail.getUint32(at + 12, true), offset: tail.getUint32(at + 16, true) };
  const end = await slice(Number(tail.getBigUint64(at - 12, true)), 56);
  return { length: Number(end.getBigUint64(40, true)), offset: Number(end.getBigUint64(48, true)) };
}

/** The extra fields that give the sizes in 64 bits, and the name in UTF-8. */
function readExtras(listed: Listed, view: DataView, from: number, to: number) {
  for (let at = from; at + 4 <= to; at += 4 + view.getUint16(at + 2, true)) {
    const [kind, length] = [view.getUint16(at, true), view.getUint16(at + 2, true)];
    if (kind === 0x7075 && length > 5) listed.name = nameOf(bytesOf(view, at + 9, length - 5));
    if (kind !== 1) continue;
    const widened = (['size', 'packedSize', 'offset'] as const).filter(
      (key) => listed[key] === wide,
    );
    for (const [place, key] of widened.entries())
      listed[key] = Number(view.getBigUint64(at + 4 + 8 * place, true));
  }
}

function* listing(view: DataView): Generator<Listed> {
  for (let at = 0; at < view.byteLength; ) {
    if (view.getUint32(at, true) !== marks.entry) throw new RangeError('No entry begins here.');
    const extras = at + 46 + view.getUint16(at + 28, true);
    const comment = extras + view.getUint16(at + 30, true);
    const listed = {
      name: nameOf(bytesOf(view, at + 46, extras - at - 46)),
      flags: view.getUint16(at + 8, true),
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      offset: view.getUint32(at + 42, true),
    };
    readExtras(listed, view, extras, comment);
    yield listed;
    at = comment + view.getUint16(at + 32, true);
  }
}

/** Stops as soon as it has over `wanted` bytes, so that a false size costs no memory. */
async function inflated(packed: Uint8Array, wanted: number, breathe: Breath) {
  const stride = 4096;
  const bytes = new Uint8Array(wanted);
  let size = 0;
  const inflater = new Inflate((part) => {
    if (size < wanted) bytes.set(part.subarray(0, wanted - size), size);
    size += part.length;
  });
  for (let at = 0; at < packed.length && size <= wanted; at += stride) {
    inflater.push(packed.subarray(at, at + stride));
    await breathe();
  }
  return { bytes, size };
}

/** Undefined, or a fault of any kind, if the entry is damaged. */
async function unpacked(slice: Slicer, listed: Listed, most: number, breathe: Breath) {
  const local = await slice(listed.offset, 30);
  if (local.getUint32(0, true) !== marks.local) return undefined;
  const from = listed.offset + 30 + local.getUint16(26, true) + local.getUint16(28, true);
  const wanted = Math.min(listed.size, most);
  // No packer needs more, even for a whole block that it has not shrunk.
  const enough = 2 * wanted + 70_000;
  const packed = bytesOf(await slice(from, Math.min(listed.packedSize, enough)));
  const { bytes, size } =
    listed.method === methods.stored
      ? { bytes: new Uint8Array(packed.subarray(0, wanted)), size: packed.length }
      : await inflated(packed, wanted, breathe);
  const isSound =
    listed.size > most ? size >= wanted : size === wanted && crc32(bytes) === listed.crc;
  return isSound ? bytes : undefined;
}

async function readEntry(slice: Slicer, listed: Listed, most: number, breathe: Breath) {
  if (listed.flags & 1) throw new Error('The file is encrypted in the zip, and is not read.');
  if (!Object.values(methods).includes(listed.method))
    throw new Error('The file is packed in a way that is not read.');
  const bytes = await unpacked(slice, listed, most, breathe).catch(() => undefined);
  if (!bytes) throw new Error('The file is damaged in the zip.');
  return bytes;
}

/** Its files by name; undefined if it has over `mostEntries`. Rejects if it is damaged. */
export async function openZip(
  blob: Blob,
  mostEntries: number,
  breathe: Breath,
): Promise<ZipEntry[] | undefined> {
  const bytesPerEntry = 500;
  const entries: ZipEntry[] = [];
  try {
    const slice = await slicerOf(blob);
    const { offset, length } = await findDirectory(slice, blob.size);
    if (offset + length > blob.size) throw new RangeError('The directory is outside the zip.');
    if (length > mostEntries * bytesPerEntry) return undefined;
    for (const listed of listing(await slice(offset, length))) {
      const read = (most: number) => readEntry(slice, listed, most, breathe);
      const name = listed.name.replaceAll('\\', '/');
      if (entries.push({ name, size: listed.size, read }) > mostEntries) return undefined;
      await breathe();
    }
  } catch (cause) {
    throw new Error('The zip is damaged or cut off, and cannot be opened.', { cause });
  }
  return entries
    .filter(({ name }) => !name.endsWith('/'))
    .sort((one, other) => Number(one.name > other.name) - Number(one.name < other.name));
}
