import { onMachineEvent } from '../machine/client.ts';
import { notify } from '../notices/notices.ts';

const SHOWN_CHARACTERS = 20;
const MOST_NAMED = 5;
/** Lines that are cut within this time of each other came in one paste. */
const SAME_PASTE_MS = 3000;

/** BASIC only rings its bell at a line that is too long, which nobody hears in a paste. */
export function reportCutLines(): void {
  let names: string[] = [];
  let lastAt = 0;
  onMachineEvent((event) => {
    if (event.type !== 'lineCut') return;
    if (performance.now() - lastAt > SAME_PASTE_MS) names = [];
    lastAt = performance.now();
    const number = /^\s*(\d+) *[A-Z?']/i.exec(event.kept)?.[1];
    names.push(number ? `Line ${number}` : `The line that starts ${event.kept.slice(0, SHOWN_CHARACTERS)}…`);
    const lines = names
      .slice(0, MOST_NAMED)
      .map((name) => `${name} was too long, and was cut at ${event.longest} characters.`);
    if (names.length > lines.length) lines.push(`And ${names.length - lines.length} more.`);
    notify({ key: 'cut lines', tone: 'problem', text: lines.join('\n') });
  });
}
