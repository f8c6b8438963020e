/**
 * The site's service worker. The network always comes first, so no one is kept on an old version;
 * the cache answers when the network fails or is slow.
 */

/** The build fills these in. */
declare const siteFiles: string[];
declare const siteVersion: string;

/** The types of a service worker cannot share a program with those of the DOM. */
interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const patienceMs = 3000;
const addresses = siteFiles.map((file) => new URL(file, location.href).href);
/** Several copies of the site may share an origin, and so its caches. */
const cachePrefix = `lambda-m ${location.pathname} `;
const cacheName = cachePrefix + siteVersion;

async function install() {
  const cache = await caches.open(cacheName);
  await cache.addAll(addresses.map((address) => new Request(address, { cache: 'no-cache' })));
  await worker.skipWaiting();
}

async function activate() {
  for (const name of await caches.keys())
    if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
  await worker.clients.claim();
}

async function answer(request: Request, address: string): Promise<Response> {
  const fresh = fetch(request, { cache: 'no-cache' });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, patienceMs));
  const response = await Promise.race([fresh, late]).catch(() => undefined);
  if (response && response.status < 500) return response;
  const kept = await caches.match(address, { cacheName, ignoreVary: true });
  // Some hosts redirect index.html to its folder, and a navigation refuses a redirected response.
  return kept ? new Response(kept.body, kept) : fresh;
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const address = event.request.url.replace(/[?#].*/s, '').replace(/\/$/, '/index.html');
  if (event.request.method === 'GET' && addresses.includes(address))
    event.respondWith(answer(event.request, address));
});

export {};
