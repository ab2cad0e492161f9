import { toBytes, toText } from '../../src/engine/bytes.ts';
import { doubleToSingle } from '../../src/engine/numbers/arithmetic.ts';
import { formatNumber } from '../../src/engine/numbers/format.ts';
import { readNumber, type NumberRead, type ReadMode } from '../../src/engine/numbers/read.ts';
import { DOUBLE, INTEGER, SINGLE, type NumberType, type Warn } from '../../src/engine/numbers/types.ts';
import { formatField, parseNumberField } from '../../src/engine/numbers/using.ts';
import * as random from './arguments.ts';
import { outcomeOf, show, withResult, type Comparison, type Range } from './comparison.ts';

const TYPES = {
  integer: { type: INTEGER, name: 'X%', whole: random.integer, everyday: random.integer, awkward: random.integer },
  single: {
    type: SINGLE,
    name: 'X',
    whole: random.single,
    everyday: random.everydaySingle,
    awkward: random.awkwardSingle,
  },
  double: {
    type: DOUBLE,
    name: 'X#',
    whole: random.double,
    everyday: random.everydayDouble,
    awkward: random.awkwardDouble,
  },
} as const;

const TEXTS: Record<Range, () => string> = {
  whole: () => random.decimalText(random.pick(4, 12, 22), true),
  everyday: () => random.decimalText(random.pick(3, 9), false),
  awkward: random.jumbledText,
};

const signedText = (range: Range): string => random.pick('', '', '-', '+') + TEXTS[range]();
const read = (text: string, mode: ReadMode, warn: Warn): NumberRead =>
  readNumber(toBytes(text), 0, text.length, mode, warn);

function printing(kind: keyof typeof TYPES): Comparison {
  const { type, name } = TYPES[kind];
  return {
    name: `STR$ ${kind}`,
    statement: `PRINT STR$(${name});`,
    trial(original, range) {
      const value = TYPES[kind][range]();
      return { input: value, theirs: original.perform({ [name]: value }), ours: formatNumber(value, type) };
    },
  };
}

/** One value through a format: literal text, the first field, and literal text up to the next field. */
function printUsing(format: string, value: number, type: NumberType): string {
  const bytes = toBytes(format);
  let printed = '';
  let used = false;
  for (let at = 0; at < bytes.length;) {
    const found = parseNumberField(bytes, at, bytes.length);
    if (found && used) break;
    printed += found ? formatField(value, type, found.field) : format[at];
    at = found ? found.end : at + 1;
    used ||= found !== undefined;
  }
  return printed;
}

/** In a field without an exponent, these make the original write past its buffer and over its own code. */
function damagesOriginal(value: number, format: string): boolean {
  return (
    Math.abs(value) > 1e-239 &&
    Math.abs(value) < 1e-114 &&
    !parseNumberField(toBytes(format), 0, format.length)?.field.exponent
  );
}

function using(kind: keyof typeof TYPES): Comparison {
  const { type, name } = TYPES[kind];
  return {
    name: `USING ${kind}`,
    statement: `PRINT USING X$;${name};`,
    trial(original, range) {
      const format = range === 'awkward' ? random.pick(random.fieldText(), random.jumbledField()) : random.fieldText();
      let value = TYPES[kind][range]();
      while (damagesOriginal(value, format)) value = TYPES[kind][range]();
      const theirs = original.perform({ [name]: value, X$: format });
      return { input: [format, value], theirs, ours: outcomeOf(() => printUsing(format, value, type)) };
    },
  };
}

const val: Comparison = {
  name: 'VAL',
  statement: 'R#=VAL(X$)',
  trial(original, range) {
    const text = signedText(range);
    const theirs = withResult(original.perform({ X$: text }), original, 'R#');
    return { input: text, theirs, ours: outcomeOf((warn) => show(read(text, 'double', warn).value)) };
  },
};

/** INPUT shows where reading stops, since it asks again if anything but blanks is left. */
function input(mode: 'single' | 'double'): Comparison {
  const name = mode === 'single' ? 'R' : 'R#';
  return {
    name: `INPUT ${mode}`,
    statement: `INPUT ${name}`,
    trial(original, range) {
      const text = signedText(range).trimStart();
      const printed = original.perform({}, `${text}\r`).replace(/^.*\r\n/, '');
      const theirs = printed.includes('?Redo') ? 'redo' : withResult(printed, original, name);
      const ours = outcomeOf((warn) => {
        let overflowed = false;
        const { type, value, end } = read(text, mode, () => (overflowed = true));
        if (overflowed || text.slice(end).trim() !== '') return 'redo';
        return show(mode === 'single' && type === DOUBLE ? doubleToSingle(value, warn) : value);
      });
      return { input: text, theirs, ours };
    },
  };
}

function constantToken({ type, value, radix }: NumberRead): string {
  const bytes = new Uint8Array(9);
  const view = new DataView(bytes.buffer);
  if (type === DOUBLE) view.setFloat64(1, value, true);
  else if (type === SINGLE) view.setFloat32(1, value, true);
  else if (radix === 10 && value < 256) return String.fromCharCode(...(value < 10 ? [0x11 + value] : [0x0f, value]));
  else view.setInt16(1, value, true);
  bytes[0] = { 8: 0x0b, 16: 0x0c, 10: 0x1b + type / 2 }[radix];
  return toText(bytes, 0, 1 + type);
}

/** After an exponent below D-308 the original stores a zero whose low four bytes are left over. */
const cleanZero = (tokens: string): string => tokens.replace(/^\x1f[^]{4}\0{4}/, '\x1f'.padEnd(9, '\0'));

/** A line must be stored as our constant's token, followed by what the original makes of the text we left. */
const constants: Comparison = {
  name: 'constant',
  statement: 'REM',
  trial(original, range) {
    const text = (range === 'awkward' ? random.pick(...'.0123456789') : '') + TEXTS[range]();
    const whole = original.tokenise(text);
    let tokens = '';
    const printed = outcomeOf((warn) => {
      const constant = read(text, 'constant', warn);
      const rest = original.tokenise(text.slice(constant.end));
      if (!rest.printed.endsWith('!')) tokens = constantToken(constant) + rest.tokens;
      return rest.printed;
    });
    return { input: text, theirs: whole.printed + cleanZero(whole.tokens), ours: printed + tokens };
  },
};

const KINDS = ['integer', 'single', 'double'] as const;

export const CONVERSIONS = [
  constants,
  val,
  input('single'),
  input('double'),
  ...KINDS.map(printing),
  ...KINDS.map(using),
];
