import { XzReadableStream } from 'xz-decompress';
import link, { type Bindings, packedBinary } from '#engine';
import { fromBase64 } from './base64.js';
import { failure } from './failure.js';
import type { Progress } from './protocol/index.js';

const progressIntervalMs = 100;
/** WebAssembly memory never shrinks, so an instance that has grown past this is let go. */
const keptMemoryBytes = 1 << 30;

let compiled: Promise<WebAssembly.Module> | undefined;
let current: Promise<Bindings> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const packed = fromBase64(packedBinary);
  const unpacked = new XzReadableStream(new Response(packed).body as ReadableStream<Uint8Array>);
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

async function instantiate(): Promise<Bindings> {
  compiled ??= compile();
  const module = await compiled;
  return new Promise((resolve, reject) => {
    link({
      locateFile: (name) => name,
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then(done).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

export function start(): Promise<Bindings> {
  current ??= instantiate();
  return current;
}

function throttled(onProgress?: (progress: Progress) => void) {
  let last = performance.now();
  return (unit: string, done: number) => {
    if (!onProgress || performance.now() - last < progressIntervalMs) return;
    onProgress({ unit, done });
    last = performance.now();
  };
}

/**
 * Answers a request in JSON with a response in JSON. It throws only what has escaped the engine,
 * such as a stack overflow. That leaves the instance in no known state, so the next request gets a
 * new one.
 */
export async function respond(
  request: string | Uint8Array,
  onProgress?: (progress: Progress) => void,
): Promise<string> {
  const starting = start();
  const engine = await starting;
  if (starting !== current) return respond(request, onProgress);

  // A string has no fewer bytes than code units, so a huge one is refused before it is encoded.
  const bytes =
    typeof request === 'string' && request.length <= engine.maxRequestBytes
      ? new TextEncoder().encode(request)
      : request;
  if (typeof bytes === 'string' || bytes.length > engine.maxRequestBytes) {
    const limit = engine.maxRequestBytes.toLocaleString('en-US');
    return JSON.stringify(
      failure('source-limit', `The request is over the limit of ${limit} bytes.`),
    );
  }
  try {
    engine.reserve(bytes.length).set(bytes);
    const response = engine.respond(throttled(onProgress));
    if (response.buffer.byteLength > keptMemoryBytes) current = undefined;
    return new TextDecoder().decode(response);
  } catch (thrown) {
    current = undefined;
    throw thrown;
  }
}
