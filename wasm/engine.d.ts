/** The module `#engine`: Emscripten's loader for bindings.cpp, and the WebAssembly itself. */

/** Each view is of the instance's memory, and is valid until the next call. */
export interface Bindings {
  maxRequestBytes: number;
  /** Room for a request of so many bytes. */
  reserve(bytes: number): Uint8Array;
  /** Answers the request that was written there. */
  respond(onProgress: (unit: string, done: number) => void): Uint8Array;
}

export default function link(options: {
  locateFile(name: string): string;
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<Bindings>;

/** Compressed by xz, then in base 64. */
export const packedBinary: string;
