import type { PageMessage } from '../../hosting/messages.ts';
import { notify } from '../notices/notices.ts';

/** Has the service worker keep the page for use offline. A new version waits until the person asks for it. */
export async function keepOffline(): Promise<void> {
  if (!import.meta.env.PROD) return;
  // With no service worker, a part of the page is lost with the connection, or with a new version on the host.
  addEventListener('vite:preloadError', () =>
    notify({
      tone: 'problem',
      text: 'A part of the page could not be fetched. A reload keeps your program and files.',
      action: { label: 'Reload', run: () => location.reload() },
    }),
  );
  // Plain HTTP and some private windows have no service workers, and the page works without one.
  const registration = await navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
  if (!registration) return;
  registration.active?.postMessage({ type: 'RUNNING', script: import.meta.url } satisfies PageMessage);

  const offerUpdate = (): void => {
    if (!registration.waiting || !navigator.serviceWorker.controller) return;
    notify({
      key: 'update',
      text: 'A new version is ready for your next visit.',
      action: { label: 'Reload now', run: () => switchTo(registration.waiting) },
      stays: true,
    });
  };
  const watchInstalling = (): void => registration.installing?.addEventListener('statechange', offerUpdate);
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  offerUpdate();
}

/** Only this tab reloads. Others go on with the version that they have. */
function switchTo(waiting: ServiceWorker | null): void {
  if (!waiting) return location.reload();
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' } satisfies PageMessage);
}
