import { BLOCK_SIZE } from '../../src/engine/files/diskette.ts';
import { MODELS } from '../../test/support/console.ts';
import { cached } from '../original/cache.ts';
import { STATES_PER_SECOND } from '../original/computers/computer.ts';
import { withPrinter } from '../original/engine.ts';
import { atFirstPrompt, mishapIn, type Original } from '../original/originals.ts';

const MOST_STATES = 15 * STATES_PER_SECOND;

/** Types keys at a freshly started original. Gives undefined if that hangs, crashes or leaves BASIC. */
export function originalConsole(original: Original, keys: string): string | undefined {
  return cached(['script with clear buffers', original.name, MOST_STATES, keys], () => {
    const computer = atFirstPrompt(original);
    clearFileBuffers(original, computer.memory);
    const typed = computer.type(keys, MOST_STATES);
    return mishapIn(typed) || typed.end === 'exited' || typed.text.includes('ISIS-II')
      ? undefined
      : withPrinter(typed.text, computer.printer);
  });
}

/** An original's file buffers start out holding its own start-up code. */
function clearFileBuffers({ name }: Original, memory: Uint8Array): void {
  const { count, first, spacing, header } = MODELS[name].dialect.memoryMap.files;
  for (let at = first; at < first + count * spacing; at += spacing) memory.fill(0, at, at + spacing - header);
  if (name !== 'isis') memory.fill(0, first - header - BLOCK_SIZE, first - header);
}
