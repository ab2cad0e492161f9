/** The held-out programs and their twins. Tuning is judged by them, so do not read or profile them while tuning. */
import type { Workload } from '../../workloads.ts';

const nextSeed = (seed: number): number => (seed * 125 + 1) % 8192;

function blackjack(rounds: number): number {
  const deck = new Int16Array(53);
  let [seed, money, next, total, aces] = [0, 0, 0, 0, 0];
  const shuffle = (): void => {
    for (let i = 52; i >= 2; i--) {
      seed = nextSeed(seed);
      const j = Math.floor((seed / 8192) * i) + 1;
      const held = deck[i];
      deck[i] = deck[j];
      deck[j] = held;
    }
    next = 1;
  };
  const deal = (): number => {
    let card = Math.min(((deck[next++] - 1) % 13) + 1, 10);
    if (card === 1) {
      card = 11;
      aces++;
    }
    for (total += card; total > 21 && aces > 0; aces--) total -= 10;
    return card;
  };
  const play = (): number => {
    total = aces = 0;
    const shown = deal();
    total = aces = 0;
    deal();
    deal();
    if (total === 21) return 15;
    const bet = total === 11 ? 20 : 10;
    if (total === 11) deal();
    else while (total <= 11 || (total <= 16 && shown >= 7)) deal();
    if (total > 21) return -bet;
    const hand = total;
    total = shown;
    aces = shown === 11 ? 1 : 0;
    do deal();
    while (total < 17);
    if (total === hand) return 0;
    return total > hand && total < 22 ? -bet : bet;
  };
  for (let r = 0; r < rounds; r++) {
    seed = 11;
    money = 1000;
    next = 53;
    for (let i = 1; i <= 52; i++) deck[i] = i;
    for (let game = 0; game < 100; game++) {
      if (next > 36) shuffle();
      money += play();
    }
  }
  return money * 100 + next;
}

const ACROSS = [1, 2, 2, 1, -1, -2, -2, -1];
const DOWN = [2, 1, -1, -2, -2, -1, 1, 2];

function knight(rounds: number): number {
  const board = new Float32Array(81);
  const isFree = (x: number, y: number): boolean => x >= 1 && x <= 8 && y >= 1 && y <= 8 && board[x + 9 * y] === 0;
  const waysOut = (x: number, y: number): number => {
    let count = 0;
    for (let j = 0; j < 8; j++) if (isFree(x + ACROSS[j], y + DOWN[j])) count++;
    return count;
  };
  let total = 0;
  for (let r = 0; r < rounds; r++) {
    for (let i = 1; i <= 8; i++) for (let j = 1; j <= 8; j++) board[i + 9 * j] = 0;
    total = 0;
    for (let x = 1, y = 1, move = 1; ; move++) {
      board[x + 9 * y] = move;
      total += move * (x * 8 + y);
      let fewest = 9;
      let best = 0;
      for (let i = 0; i < 8; i++) {
        if (!isFree(x + ACROSS[i], y + DOWN[i])) continue;
        const count = waysOut(x + ACROSS[i], y + DOWN[i]);
        if (count >= fewest) continue;
        fewest = count;
        best = i;
      }
      if (fewest === 9) break;
      x += ACROSS[best];
      y += DOWN[best];
    }
  }
  return total;
}

const KEY = 'LANTERN';
const MESSAGES = [
  'THE CONVOY LEAVES THE HARBOUR AT DAWN ON TUESDAY.',
  'SEND TWELVE BARRELS OF FLOUR, AND ALL THE ROPE YOU HAVE.',
  'OUR AGENT WILL WAIT BY THE OLD MILL UNTIL MIDNIGHT.',
  'IF THE BRIDGE IS WATCHED, CROSS AT THE FORD BELOW IT.',
  'BURN THIS MESSAGE AS SOON AS YOU HAVE READ IT.',
];

function cipher(rounds: number): string {
  const counts = new Float32Array(27);
  let coded = '';
  let pairs = 0;
  for (let r = 0; r < rounds; r++) {
    for (let i = 1; i <= 26; i++) counts[i] = 0;
    let place = 0;
    for (const message of MESSAGES) {
      coded = '';
      for (let i = 0, group = 0; i < message.length; i++) {
        let letter = message.charCodeAt(i) - 64;
        if (letter < 1 || letter > 26) continue;
        if (++place > KEY.length) place = 1;
        letter += KEY.charCodeAt(place - 1) - 65;
        if (letter > 26) letter -= 26;
        counts[letter]++;
        coded += String.fromCharCode(letter + 64);
        if (++group < 5) continue;
        coded += ' ';
        group = 0;
      }
    }
    pairs = 0;
    for (let i = 1; i <= 26; i++) pairs += counts[i] * (counts[i] - 1);
  }
  return `${coded.slice(-9)} ${pairs}`;
}

function factors(rounds: number): number {
  const [primes, powers] = [new Int32Array(21), new Int32Array(21)];
  const factorise = (rest: number): number => {
    let count = 0;
    for (let divisor = 2; divisor * divisor <= rest; divisor += divisor === 2 ? 1 : 2) {
      if (rest % divisor !== 0) continue;
      primes[++count] = divisor;
      for (powers[count] = 0; rest % divisor === 0; rest /= divisor) powers[count]++;
    }
    if (rest > 1) {
      primes[++count] = rest;
      powers[count] = 1;
    }
    return count;
  };
  let total = 0;
  for (let r = 0; r < rounds; r++) {
    total = 0;
    for (let number = 2000; number <= 2100; number++) {
      const count = factorise(number);
      let divisorSum = 1;
      for (let i = 1; i <= count; i++) {
        let series = 1;
        for (let j = 1, power = 1; j <= powers[i]; j++) series += power *= primes[i];
        divisorSum *= series;
      }
      total += divisorSum + (divisorSum - number > number ? 1 : 0);
    }
  }
  return total;
}

export const HELD_OUT: Workload[] = [
  { name: 'blackjack', result: '114025', plain: blackjack, paddingLines: 400 },
  { name: 'knight', result: '86900', plain: knight, paddingLines: 400 },
  { name: 'cipher', result: 'R CENWM K 1598', plain: cipher, paddingLines: 400, wwwBasicLacks: 'ASC' },
  { name: 'factors', result: '343151', plain: factors, paddingLines: 400 },
].map((workload) => ({ ...workload, isHeldOut: true }));
