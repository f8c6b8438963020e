// Turns Emscripten's output in build/wasm into `#engine`, and builds the JavaScript module on it.
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

// Base 64 hides repetition from a server's gzip, so the binary is compressed before it is encoded.
const packed = gzipSync(readFileSync('build/wasm/glue.wasm'), { level: 9, memLevel: 9 });
writeFileSync(
  'build/wasm/engine.js',
  `${readFileSync('build/wasm/glue.js', 'utf8')}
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
