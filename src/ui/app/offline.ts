import { notify } from '../notices/notices.ts';

/** Has the service worker keep the page for use offline. A new version waits until the person asks for it. */
export async function keepOffline(): Promise<void> {
  if (!import.meta.env.PROD) return;
  // Plain HTTP and some private windows have no service workers, and the page works without one.
  const registration = await navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
  if (!registration) return;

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
  waiting.postMessage({ type: 'SKIP_WAITING' });
}
