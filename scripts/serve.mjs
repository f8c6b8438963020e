// Usage: serve.mjs PORT. Serves dist/ on loopback, on the first free port from that one.
import { preview } from 'vite';

const server = await preview({ preview: { host: '127.0.0.1', port: Number(process.argv[2]) } });
console.log(`\nlambda-m is at ${server.resolvedUrls.local[0]} (Ctrl+C stops it)`);
