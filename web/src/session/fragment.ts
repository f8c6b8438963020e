/**
 * The part of a link after `#`, in one of two forms (docs/links.md):
 *
 *   packed     v1x<length>x<base 62 of: CRC-32 of the JSON, then the JSON deflated>
 *   readable   name=value&name=value
 */
import { Deflate, deflateSync, Inflate } from 'fflate';
import type { Scene } from '../scene.js';
import { crc32 } from '../storage/crc32.js';
import { grouped } from '../ui/words.js';
import { fromBase62, toBase62 } from './base62.js';
import { type Fields, FormatError, fieldsOf, sceneOf, textLength } from './fields.js';

const version = 1;
const maxJsonBytes = 4_000_000;
/** Firefox takes no address over 1,048,576 characters. */
const maxDigits = 1_000_000;
const checksumBytes = 4;

/** Up to this size, packing takes no time to notice. */
const smallBytes = 200_000;

/** A larger text is packed a part at a time, and given up as soon as its link would be too long. */
function* deflate(json: Uint8Array): Generator<void, Uint8Array[] | undefined> {
  if (json.length <= smallBytes) return [deflateSync(json)];
  const parts: Uint8Array[] = [];
  let size = 0;
  const deflater = new Deflate((part) => {
    parts.push(part);
    size += part.length;
  });
  for (let at = 0; at < json.length; at += smallBytes) {
    yield;
    deflater.push(json.subarray(at, at + smallBytes), at + smallBytes >= json.length);
    if (size > (maxDigits * 8) / 11) return undefined;
  }
  return parts;
}

/** The packed fragment, or undefined if the scene is too large for a link. */
export function writeFragment(scene: Scene): string | undefined {
  const work = packing(scene);
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** The work of `writeFragment`. It yields wherever the page may take a breath. */
export function* packing(scene: Scene): Generator<void, string | undefined> {
  if (textLength(scene) > maxJsonBytes) return undefined;
  const json = new TextEncoder().encode(JSON.stringify(fieldsOf(scene)));
  if (json.length > maxJsonBytes) return undefined;
  const parts = yield* deflate(json);
  if (!parts) return undefined;
  const bytes = new Uint8Array(parts.reduce((size, { length }) => size + length, checksumBytes));
  new DataView(bytes.buffer).setUint32(0, crc32(json));
  let at = checksumBytes;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  const digits = toBase62(bytes);
  return digits.length > maxDigits ? undefined : `v${version}x${digits.length}x${digits}`;
}

const damaged = () =>
  new FormatError('It is damaged: some of its characters were changed on the way.');

/** Inflates a little at a time, so that a bomb is refused before its memory is spent. */
function inflate(deflated: Uint8Array): Uint8Array {
  const stride = 512;
  const json = new Uint8Array(maxJsonBytes);
  let size = 0;
  const inflater = new Inflate((part) => {
    if (size + part.length > maxJsonBytes)
      throw new FormatError(`It unpacks to more than the limit of ${grouped(maxJsonBytes)} bytes.`);
    json.set(part, size);
    size += part.length;
  });
  for (let at = 0; at < deflated.length; at += stride)
    inflater.push(deflated.subarray(at, at + stride), at + stride >= deflated.length);
  return json.subarray(0, size);
}

function requireKnown(linkVersion: string) {
  if (Number(linkVersion) === version) return;
  if (!(Number(linkVersion) > version)) throw damaged();
  throw new FormatError(
    'It was made by a newer version of lambda-m. Reload with a network, or use a newer copy.',
  );
}

function readPacked(fragment: string): unknown {
  const [, linkVersion, length, rest] = /^v(\d*)(?:x(\d+)x)?(.*)$/s.exec(fragment) ?? [];
  if (linkVersion) requireKnown(linkVersion);
  if (length === undefined)
    throw /^(x\d*)?$/.test(rest) ? new FormatError('It is cut off near its start.') : damaged();
  if (rest.length < Number(length))
    throw new FormatError(
      `It is cut off: ${rest.length} of its ${Number(length)} characters arrived. Copy it again, whole.`,
    );
  // What follows the stated length, such as the full stop of a sentence, is no part of the link.
  const bytes = fromBase62(rest.slice(0, Number(length)));
  if (!bytes) throw damaged();
  try {
    const json = inflate(bytes.subarray(checksumBytes));
    if (crc32(json) !== new DataView(bytes.buffer).getUint32(0)) throw damaged();
    return JSON.parse(new TextDecoder().decode(json));
  } catch (error) {
    throw error instanceof FormatError ? error : damaged();
  }
}

function readReadable(fragment: string): Fields {
  // A stray `%` stands for itself, but an escape that is not UTF-8 would be garbled in silence.
  try {
    for (const escapes of fragment.match(/(%[0-9a-f]{2})+/gi) ?? []) decodeURIComponent(escapes);
  } catch {
    throw new FormatError('It is cut off or damaged: one of its % escapes is not UTF-8.');
  }
  const { v = String(version), ...fields } = Object.fromEntries(new URLSearchParams(fragment));
  requireKnown(v);
  return fields;
}

/** Throws a FormatError that says what is wrong with the link. */
export function readFragment(fragment: string): Scene {
  if (/^v(\d|$)/.test(fragment)) return sceneOf(readPacked(fragment));
  if (!fragment.includes('=')) throw damaged();
  return sceneOf(readReadable(fragment));
}
