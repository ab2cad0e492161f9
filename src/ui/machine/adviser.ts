/** Asks which machine a program is for. A worker of its own answers, so that typing never waits. */
import { Channel } from '../../engine/worker/channel.ts';
import type { ADVICE, Advice } from './advice.ts';

type Question = { [Name in keyof typeof ADVICE]: [Name, ...Parameters<(typeof ADVICE)[Name]>] }[keyof typeof ADVICE];

const waiting: (() => Promise<void>)[] = [];
let isAsking = false;
let adviser: { channel: Channel; failure: Promise<never> } | undefined;

/** Gives nothing if there is no advice to be had, as when offline. */
export function advise(...question: Question): Promise<Advice | undefined> {
  return new Promise((resolve) => enqueue('unshift', async () => resolve(await ask(question))));
}

/** Like `advise`, behind every other question, and only if the answer is still wanted by then. */
export function adviseAtLeisure(isWanted: () => boolean, ...question: Question): Promise<Advice | undefined> {
  return new Promise((resolve) => enqueue('push', async () => resolve(isWanted() ? await ask(question) : undefined)));
}

/** One question at a time, so that a person's need not wait behind a whole drive's. */
function enqueue(end: 'push' | 'unshift', turn: () => Promise<void>): void {
  waiting[end](turn);
  if (!isAsking) void takeTurns();
}

async function takeTurns(): Promise<void> {
  isAsking = true;
  while (waiting.length > 0) await waiting.shift()!();
  isAsking = false;
}

async function ask([method, ...args]: Question): Promise<Advice | undefined> {
  const { channel, failure } = (adviser ??= startAdviser());
  return Promise.race([channel.call(method, args) as Promise<Advice>, failure]).catch(() => undefined);
}

function startAdviser(): NonNullable<typeof adviser> {
  const worker = new Worker(new URL('./advice.worker.ts', import.meta.url), { type: 'module' });
  const failure = new Promise<never>((_, reject) => (worker.onerror = reject));
  failure.catch(() => {
    worker.terminate();
    adviser = undefined;
  });
  return { channel: new Channel(worker, {}, reportError), failure };
}
