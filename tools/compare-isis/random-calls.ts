/** Random scripts of system calls, in the notation of test/support/call-script.ts. */
import { Dice } from '../compare-programs/dice.ts';

const NAMES = ':F1:A :F1:B :F1:C :F1:N :f1:n :F1:M.X';
const ODD_NAMES = ':BB: :CO: :LP: :HR: :F1: :F1:A. :F1:.B :F1:ABCDEFG :F1:ABCDEFG. :F1::A :XY: :F2:A :F1:A.BCDE :LP:.';
const SIZES = [0, 1, 2, 5, 100, 127, 128, 129, 256, 300];

export function randomCalls(seed: number): string {
  const dice = new Dice(seed);
  const name = (): string => dice.word(dice.percent(85) ? NAMES : ODD_NAMES);
  const connection = (): string => dice.word('2 2 2 2 3 3 3 4 8');
  const size = (): number => dice.pick(SIZES);
  const text = (): string => dice.word('a bc defgh');
  const calls = [
    () => `OPEN ${name()} ${dice.word('1 1 2 3 3 3 3 4')} 0`,
    () => `CLOSE ${connection()}`,
    () => `READ ${connection()} ${size()}`,
    () => `READ ${connection()} ${size()}`,
    () => `WRITE ${connection()} ${text()} ${size()}`,
    () => `WRITE ${connection()} ${text()} ${size()}`,
    () => `SEEK ${connection()} ${dice.word('1 2 2 3 4 5')} ${dice.word('0 0 1 2 3')} ${size()}`,
    () => `SEEK ${connection()} ${dice.word('1 2 3')} ${dice.word('0 0 1 2')} ${dice.word('0 128')}`,
    () => `SEEK ${connection()} 0 0 0`,
    () =>
      dice.oneOf(
        () => `DELETE ${name()}`,
        () => `RENAME ${name()} ${name()}`,
        () => `ATTRIB ${name()} ${dice.below(5)} ${dice.below(2)}`,
        () => `SPATH ${name()}`,
        () => `RESCAN ${connection()}`,
      ),
  ];
  return [
    ...['A', 'B', 'C'].map((file) => `FILE ${file} ${dice.word('x yz')} ${size()}`),
    'PROGRAM P',
    ...dice.several(1, 2, () => `OPEN ${dice.word(NAMES)} ${dice.word('1 3 3')} 0`),
    ...dice.several(5, 25, () => dice.oneOf(...calls)),
    '> :F1:P',
  ].join('\n');
}
