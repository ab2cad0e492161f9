/** Plays a program on an original with made-up answers. */
import { STATES_PER_SECOND } from './computers/computer.ts';
import { atFirstPrompt, type Original } from './originals.ts';

const MOST_TURNS = 40;
const STATES_PER_TURN = 200 * STATES_PER_SECOND;
const MOST_FIELDS = 4;
const WORDS = ['YES', 'NO', 'NO', 'Y', 'N', '1'];
const NUMBERS = [0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 7, 9, 10, 25, 50, 100, 123];
const PRIME = 2 ** 31 - 1;

export const GAME_FILE = 'GAME.BAS';

export interface Game {
  keys: string;
  screen: string;
}

/** Gives a function that answers what is on the screen. It tries more fields each time that it is told to redo. */
export function newPlayer(seed: number): (screen: string) => string {
  let state = (seed * 7919) % PRIME || 1;
  let fields = 1;
  const pick = <Choice>(choices: Choice[]): Choice => choices[(state = (state * 48271) % PRIME) % choices.length];
  return (screen) => {
    if (screen.slice(-160).includes('Redo from start')) fields = (fields % MOST_FIELDS) + 1;
    else if (/YES|\bY\b|DO YOU|WOULD YOU|WANT|AGAIN/i.test(screen.slice(-80))) return pick(WORDS);
    else fields = 1;
    return Array.from({ length: fields }, () => pick(NUMBERS)).join();
  };
}

/** The game up to the last point at which the original asked for a key, or undefined if it never did after RUN. */
export function play(original: Original, program: Uint8Array, seed: number): Game | undefined {
  const computer = atFirstPrompt(original);
  computer.put(1, GAME_FILE, program);
  const answer = newPlayer(seed);
  const opening = ['CLEAR 1500', `LOAD "${original.driveOne}${GAME_FILE}"`, 'RUN'];
  const game = { keys: '', screen: '' };
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    const line = `${opening[turn] ?? answer(game.screen)}\r`;
    const { text, end } = computer.type(line, STATES_PER_TURN);
    if (end === 'stuck' || end === 'crashed') return turn < opening.length ? undefined : game;
    game.keys += line;
    game.screen += text;
    if (end === 'exited' || (turn >= opening.length - 1 && game.screen.endsWith('Ok\r\n'))) break;
  }
  return game;
}
