import type { Dice } from './dice.ts';

const EDGE_NUMBERS =
  '32767 32768 65535 255 256 1E38 1E-38 16777215 16777216 4194304 9999999 1D300 1D-300 .1# 0FFFFH 7FFFH 17Q 1E7 .5 2.5 123456789';
const STRING_LITERALS = [
  '',
  'A',
  'AB',
  'HELLO',
  ' 12 ',
  '-3.5E2',
  '1,2',
  'a b',
  '7FH',
  'ABCDEFGHIJKLMNOPQRST',
  '1D3',
  '.',
];

export function numberLiteral(d: Dice): string {
  return d.oneOf(
    () => `${d.below(4)}`,
    () => `${d.below(12)}`,
    () => `${d.below(12)}`,
    () => `${d.below(300)}`,
    () => `${d.below(1000) / 8}`,
    () => `${d.below(100_000) / 1000}${d.pick(['', '', '#', '!', 'E2', 'D-3', 'E-9'])}`,
    () => d.word(EDGE_NUMBERS),
  );
}

export function numberVariable(d: Dice, depth = 1): string {
  if (d.percent(80)) return d.word('A B C X Y I J A% B% I% A# B# AB');
  const subscript = (): string => (depth > 0 && d.percent(50) ? numeric(d, depth - 1) : `${d.below(5)}`);
  return d.percent(75) ? `${d.word('A B% C#')}(${subscript()})` : `M(${subscript()},${subscript()})`;
}

export function stringVariable(d: Dice): string {
  return d.percent(80) ? d.word('A$ B$ C$') : `S$(${d.word('0 1 2 I J')})`;
}

/** A number that is usually a fair count or position. */
export function small(d: Dice): string {
  return d.percent(85) ? `${d.between(d.percent(80) ? 1 : 0, 9)}` : numeric(d, 1);
}

export function relation(d: Dice, depth = 1): string {
  const operand = d.percent(75) ? numeric : text;
  return `${operand(d, depth)}${d.word('< > = <> <= >= =< ><')}${operand(d, depth)}`;
}

export function numeric(d: Dice, depth = 2): string {
  if (depth <= 0 || d.percent(15)) return d.percent(50) ? numberLiteral(d) : numberVariable(d, depth);
  const inner = (): string => (d.percent(1) ? text(d, 0) : numeric(d, depth - 1));
  const string = (): string => text(d, depth - 1);
  const arithmetic = (): string => `${inner()}${d.word('+ - * / + - *')}${inner()}`;
  return d.oneOf(
    arithmetic,
    arithmetic,
    arithmetic,
    () => `(${arithmetic()})`,
    () => `${inner()} ${d.word('^ \\ MOD AND OR XOR IMP EQV')} ${inner()}`,
    () => `(${relation(d, depth - 1)})`,
    () => `${d.pick(['-', '-', '+', '0+NOT '])}${inner()}`,
    () => `${d.word('ABS INT INT FIX SGN CINT CSNG CDBL')}(${inner()})`,
    () => `${d.word('SIN COS TAN ATN EXP LOG SQR RND')}(${inner()})`,
    () => `${d.word('LEN ASC VAL VAL FRE CVI')}(${string()})`,
    () => d.pick([`INSTR(${string()},${string()})`, `INSTR(${small(d)},${string()},${string()})`]),
    () =>
      d.pick([`FNA(${inner()})`, `FNB%(${inner()},${inner()})`, 'FNC#', 'RND', 'POS(0)', 'ERR', 'FRE(0)', 'VARPTR(A)']),
  );
}

export function text(d: Dice, depth = 2): string {
  if (depth <= 0 || d.percent(20)) return d.percent(45) ? `"${d.pick(STRING_LITERALS)}"` : stringVariable(d);
  const inner = (): string => text(d, depth - 1);
  return d.oneOf(
    () => `${inner()}+${inner()}`,
    () => `${inner()}+(${inner()}+${inner()})`,
    () => `${d.word('LEFT$ RIGHT$ MID$')}(${inner()},${small(d)})`,
    () => `MID$(${inner()},${small(d)},${small(d)})`,
    () => `${d.word('STR$ STR$ HEX$ OCT$ MKI$ MKS$ MKD$')}(${numeric(d, depth - 1)})`,
    () => `CHR$(${d.percent(80) ? d.between(32, 126) : d.word('7 8 9 10 13 0 200 256')})`,
    () => d.pick([`SPACE$(${small(d)})`, `STRING$(${small(d)},${d.percent(50) ? inner() : d.between(33, 90)})`]),
    () => `FNS$(${inner()},${small(d)})`,
  );
}

export function usingFormat(d: Dice): string {
  const numberField = (): string =>
    d.pick(['', '', '', '+', '**', '$$', '**$']) +
    d.word('# ## ### ##### #,### ###,###') +
    d.pick(['', '', '.', '.#', '.##', '.#####']) +
    d.pick(['', '', '', '^^^^', '^^']) +
    d.pick(['', '', '', '-', '+']);
  const parts = d.several(1, 4, () =>
    d.percent(60) ? numberField() : d.pick(['!', '\\  \\', '\\', ' ', 'A=', '.', '+', '$', '*', ',']),
  );
  return `"${parts.join(d.pick(['', ' ']))}"`;
}
