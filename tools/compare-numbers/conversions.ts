import { toBytes, toText } from '../../src/engine/bytes.ts';
import type { Double, NumberRead, ReadMode } from '../../src/engine/numbers/system.ts';
import { DOUBLE, INTEGER, SINGLE, type NumberType, type Warn } from '../../src/engine/numbers/types.ts';
import { parseNumberField } from '../../src/engine/numbers/using-field.ts';
import * as random from './arguments.ts';
import { outcomeOf, show, withResult, type Comparison, type Range } from './comparison.ts';
import type { Subject } from './subject.ts';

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
const read = ({ numbers }: Subject, text: string, mode: ReadMode, warn: Warn): NumberRead =>
  numbers.readNumber(toBytes(text), 0, text.length, mode, warn);

function asDouble({ numbers }: Subject, { type, value }: NumberRead): Double {
  return type === DOUBLE ? value : numbers.singleToDouble(value as number);
}

function printing(subject: Subject, kind: keyof typeof TYPES): Comparison {
  const { type, name } = TYPES[kind];
  return {
    name: `STR$ ${kind}`,
    statement: `PRINT STR$(${name});`,
    trial(probe, range) {
      const value = TYPES[kind][range]();
      return {
        input: value,
        theirs: probe.perform({ [name]: value }),
        ours: subject.numbers.formatNumber(value, type),
      };
    },
  };
}

/** One value through a format: literal text, the first field, and literal text up to the next field. */
function printUsing(subject: Subject, format: string, value: Double, type: NumberType): string {
  const bytes = toBytes(format);
  let printed = '';
  const sink = { put: (byte: number) => (printed += String.fromCharCode(byte)) };
  let used = false;
  for (let at = 0; at < bytes.length;) {
    const found = parseNumberField(bytes, at, bytes.length);
    if (found && used) break;
    if (found) subject.numbers.printField(sink, value, type, found.field);
    else printed += format[at];
    at = found ? found.end : at + 1;
    used ||= found !== undefined;
  }
  return printed;
}

/** In a field without an exponent, these make Intel's write past its buffer and over its own code. */
function damagesOriginal(value: Double, format: string): boolean {
  return (
    typeof value === 'number' &&
    Math.abs(value) > 1e-239 &&
    Math.abs(value) < 1e-114 &&
    !parseNumberField(toBytes(format), 0, format.length)?.field.exponent
  );
}

function using(subject: Subject, kind: keyof typeof TYPES): Comparison {
  const { type, name } = TYPES[kind];
  return {
    name: `USING ${kind}`,
    statement: `PRINT USING X$;${name};`,
    trial(probe, range) {
      const format = range === 'awkward' ? random.pick(random.fieldText(), random.jumbledField()) : random.fieldText();
      let value = TYPES[kind][range]();
      while (damagesOriginal(value, format)) value = TYPES[kind][range]();
      const theirs = probe.perform({ [name]: value, X$: format });
      return {
        input: [format, value],
        theirs,
        ours: outcomeOf(subject, () => printUsing(subject, format, value, type)),
      };
    },
  };
}

const val = (subject: Subject): Comparison => ({
  name: 'VAL',
  statement: 'R#=VAL(X$)',
  trial(probe, range) {
    const text = signedText(range);
    const theirs = withResult(probe.perform({ X$: text }), probe, 'R#');
    return {
      input: text,
      theirs,
      ours: outcomeOf(subject, (warn) => show(asDouble(subject, read(subject, text, 'double', warn)))),
    };
  },
});

/** INPUT shows where reading stops, since it asks again if anything but blanks is left. */
function input(subject: Subject, mode: 'single' | 'double'): Comparison {
  const name = mode === 'single' ? 'R' : 'R#';
  return {
    name: `INPUT ${mode}`,
    statement: `INPUT ${name}`,
    trial(probe, range) {
      const text = signedText(range).trimStart();
      const printed = probe.perform({}, `${text}\r`).replace(/^.*\r\n/, '');
      const theirs = /\?Redo/i.test(printed) ? 'redo' : withResult(printed, probe, name);
      const ours = outcomeOf(subject, (warn) => {
        let overflowed = false;
        const found = read(subject, text, mode, subject.overflowIsFatal ? warn : () => (overflowed = true));
        if (overflowed || text.slice(found.end).trim() !== '') return 'redo';
        if (mode === 'double') return show(asDouble(subject, found));
        return show(found.type === DOUBLE ? subject.numbers.doubleToSingle(found.value, warn) : found.value);
      });
      return { input: text, theirs, ours };
    },
  };
}

function constantToken(subject: Subject, { type, value, radix }: NumberRead): string {
  const bytes = new Uint8Array(9);
  const view = new DataView(bytes.buffer);
  if (type === DOUBLE) subject.numbers.writeDouble(view, 1, value);
  else if (type === SINGLE) subject.numbers.writeSingle(view, 1, value as number);
  else if (typeof value !== 'number') throw new TypeError('An integer is a number');
  else if (radix === 10 && value < 256) return String.fromCharCode(...(value < 10 ? [0x11 + value] : [0x0f, value]));
  else view.setInt16(1, value, true);
  bytes[0] = { 8: 0x0b, 16: 0x0c, 10: 0x1b + type / 2 }[radix];
  return toText(bytes, 0, 1 + type);
}

const CONSTANT_TOKEN = /\x1f[^]{8}|\x1d[^]{4}|[\x0b\x0c\x1c][^]{2}|\x0f[^]/g;

/** Clears the stray bits of each zero among the tokens. */
function cleanZeros({ numbers }: Subject, tokens: string): string {
  return tokens.replace(CONSTANT_TOKEN, (token) => {
    if (token.length <= 1 + INTEGER) return token;
    const view = new DataView(toBytes(token).buffer);
    const value = token.length === 1 + DOUBLE ? numbers.readDouble(view, 1) : numbers.readSingle(view, 1);
    return show(value) === '0' ? token[0].padEnd(token.length, '\0') : token;
  });
}

/** A line must be stored as our constant's token, followed by what the original makes of the text we left. */
const constants = (subject: Subject): Comparison => ({
  name: 'constant',
  statement: 'REM',
  trial(probe, range) {
    const text = (range === 'awkward' ? random.pick(...'.0123456789') : '') + TEXTS[range]();
    const whole = probe.tokenise(text);
    let tokens = '';
    const printed = outcomeOf(subject, (warn) => {
      const constant = read(subject, text, 'constant', warn);
      const rest = probe.tokenise(text.slice(constant.end));
      if (!rest.printed.endsWith('!')) tokens = constantToken(subject, constant) + rest.tokens;
      return rest.printed;
    });
    return {
      input: text,
      theirs: whole.printed + cleanZeros(subject, whole.tokens),
      ours: printed + cleanZeros(subject, tokens),
    };
  },
});

const KINDS = ['integer', 'single', 'double'] as const;

export const conversions = (subject: Subject): Comparison[] => [
  constants(subject),
  val(subject),
  input(subject, 'single'),
  input(subject, 'double'),
  ...KINDS.map((kind) => printing(subject, kind)),
  ...KINDS.map((kind) => using(subject, kind)),
];
