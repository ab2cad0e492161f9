export type Awaitable<T> = T | Promise<T>;

/** Why the machine stopped running, and so what its host should wait for before it runs it again. */
export type Pause =
  /** There is more to do: run it again as soon as the console has room. */
  | { reason: 'budget' }
  /** It needs a key. */
  | { reason: 'key' }
  /** It needs the drives or a driver. `done` never rejects. */
  | { reason: 'storage'; done: Promise<void> }
  /** It is paced, and ahead of a real 8080. */
  | { reason: 'sleep'; milliseconds: number }
  /** WAIT needs an input port to change. */
  | { reason: 'port' }
  /** The debugger holds it. */
  | { reason: 'breakpoint'; line: number };

/** Work that can be suspended wherever it has to wait. */
export type Task<T = void> = Generator<Pause, T, void>;

export const BUDGET_SPENT: Pause = { reason: 'budget' };
export const NEEDS_KEY: Pause = { reason: 'key' };

/** Suspends until a host's answer arrives, and rethrows its failure. A plain value costs no pause. */
export function* awaited<T>(answer: Awaitable<T>): Task<T> {
  if (!(answer instanceof Promise)) return answer;
  let outcome: (() => T) | undefined;
  const done = answer.then(
    (value) => void (outcome = () => value),
    (error: unknown) =>
      void (outcome = () => {
        throw error;
      }),
  );
  while (!outcome) yield { reason: 'storage', done };
  return outcome();
}

/** The result of a task that is known to have nothing to wait for. */
export function finished<T>(task: Task<T>): T {
  const step = task.next();
  if (!step.done) throw new Error(`A task that could not wait has paused for ${step.value.reason}.`);
  return step.value;
}
