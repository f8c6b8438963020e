// Turns Emscripten's output in build/wasm into `#engine`, and builds the JavaScript module on it.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

// Base 64 hides repetition from a server's gzip, so the binary is compressed before it is encoded.
// xz saves a fifth over gzip, five times the size of its decoder.
// Its filter is told that WebAssembly has no alignment.
const options = ['--check=crc32', '--lzma2=pb=0,lc=4,nice=273', '--stdout'];
const packed = execFileSync('xz', [...options, 'build/wasm/glue.wasm'], {
  maxBuffer: Number.POSITIVE_INFINITY,
});
// The loader is handed the binary, so it needs no address. With one, the bundler would inline the
// binary a second time; and the page's worker is a classic script, which has no `import.meta`.
const loader = readFileSync('build/wasm/glue.js', 'utf8').replaceAll('import.meta.url', "''");
writeFileSync(
  'build/wasm/engine.js',
  `${loader}
export const packedBinary = '${packed.toString('base64')}';
`,
);

await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    outDir: 'build/wasm/module',
    minify: false,
    lib: { entry: ['wasm/index.ts', 'wasm/instance.ts'], formats: ['es'] },
    rolldownOptions: { output: { chunkFileNames: 'runtime.js' } },
  },
});
