/** The Web Worker in which the page's machine runs. */
import { workerCalls } from './calls.ts';
import { Channel, remote } from './channel.ts';
import type { PageCalls } from './protocol.ts';
import { Station } from './station.ts';

const page = remote<PageCalls>((method, args) => channel.call(method, args));
// An exception that is not BASIC's own leaves the machine in doubt. Reporting it has the page start another.
const channel: Channel = new Channel(self, workerCalls(new Station(page)), (error) => reportError(error));
self.addEventListener('unhandledrejection', ({ reason }) => reportError(reason));

// A browser that kills a worker tells nobody, but it does release the worker's locks.
const lock = `basic80.worker.${Math.random()}`;
navigator.locks?.request(lock, () => new Promise(() => void page.holdsLock(lock))).catch(() => {});
