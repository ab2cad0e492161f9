/** Keeps the page for use offline, without standing in the way of other tabs or other apps. */
import { type PrecacheEntry, PrecacheController } from 'workbox-precaching';
import type { PageMessage } from './messages.ts';
import { POLICY_HEADER, SERVED_POLICY } from './policy.ts';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: PrecacheEntry[] };

const { scope } = self.registration;
const PAGE = `${scope}index.html`;
/** In index.html, to tell it from any other app's. */
const PAGE_MARK = '<meta name="application-name" content="BASIC-80"';
/** Here any app may have the port next, and asking the server costs no time. */
const IS_LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(self.location.hostname);
const SERVER_PATIENCE_MS = 5000;

const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

self.addEventListener('install', (event) => void precache.install(event));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  const message = event.data as PageMessage;
  if (message.type === 'SKIP_WAITING') void self.skipWaiting();
  else if (message.type === 'RUNNING') event.waitUntil(dropOldVersions(event, message.script));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [url] = request.url.split(/[?#]/, 1);
  if (request.method !== 'GET') return;
  if (request.mode === 'navigate' && (url === scope || url === PAGE)) event.respondWith(page(event));
  else if (url.startsWith(`${scope}assets/`)) event.respondWith(asset(request));
  // Another app may well have an icon of the same name.
  else if (precache.getCacheKeyForURL(url)) event.respondWith(fetch(request).catch(() => stored(url)));
});

/** Another tab may still fetch the chunks of the version that it runs, so they stay until this version runs alone. */
async function dropOldVersions(event: ExtendableEvent, script: string): Promise<void> {
  const windows = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const isAlone = windows.filter(({ url }) => url.startsWith(scope)).length === 1;
  const { installing, waiting } = self.registration;
  if (isAlone && precache.getCacheKeyForURL(script) && !installing && !waiting) await precache.activate(event);
}

/** The stored page, unless its address now belongs to another app. Then this worker leaves; the drives stay. */
async function page(event: FetchEvent): Promise<Response> {
  const otherApp = findOtherApp(event.request);
  event.waitUntil(otherApp);
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, IS_LOOPBACK ? SERVER_PATIENCE_MS : 0));
  return (await Promise.race([otherApp, patience])) ?? (await precache.matchPrecache(PAGE)) ?? fetch(event.request);
}

async function findOtherApp(request: Request): Promise<Response | undefined> {
  try {
    const response = await fetch(request);
    // A public host's error or redirect is more likely a bad day than a new tenant.
    if (!IS_LOOPBACK && !response.ok) return undefined;
    const isHtml = response.headers.get('Content-Type')?.includes('html');
    if (isHtml && (await response.clone().text()).includes(PAGE_MARK)) return undefined;
    await self.registration.unregister();
    return response;
  } catch {
    return undefined;
  }
}

/** Names here are hashed, so one that any version stored is right. Workers get the policy that a static host lacks. */
async function asset(request: Request): Promise<Response> {
  const cached = await caches.match(request.url, { cacheName: precache.strategy.cacheName, ignoreVary: true });
  if (!cached) return fetch(request);
  if (request.destination !== 'worker') return cached;
  const headers = new Headers(cached.headers);
  headers.append(POLICY_HEADER, SERVED_POLICY);
  return new Response(cached.body, { headers });
}

async function stored(url: string): Promise<Response> {
  return (await precache.matchPrecache(url)) ?? Response.error();
}
