// Usage: serve.mjs PORT. Serves dist/ on loopback, on the first free port from that one.
import { preview } from 'vite';

/** Vite compresses the page anew for each request, which on loopback only makes it later. */
const uncompressed = {
  name: 'uncompressed',
  configurePreviewServer({ middlewares }) {
    middlewares.use((request, _response, next) => {
      request.headers['accept-encoding'] = 'identity';
      next();
    });
  },
};

const server = await preview({
  plugins: [uncompressed],
  preview: { host: '127.0.0.1', port: Number(process.argv[2]) },
});
console.log(`\nlambda-m is at ${server.resolvedUrls.local[0]} (Ctrl+C stops it)`);
