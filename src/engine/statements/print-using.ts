import { toBytes, writeBytes } from '../bytes.ts';
import type { Compiler } from '../compiler/compiler.ts';
import { expression } from '../compiler/expression.ts';
import { asString, typeCode } from '../compiler/value.ts';
import { blanks, type Output } from '../console/screen.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Descriptor, Strings } from '../memory/strings.ts';
import type { Double } from '../numbers/system.ts';
import { type NumberType, STRING } from '../numbers/types.ts';
import { type NumberField, parseNumberField } from '../numbers/using-field.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { left } from '../runtime/string-operations.ts';

/** A format: `texts[i]` comes before `fields[i]`, and the last text after them all. A string field is its width. */
interface Format {
  source: Uint8Array;
  texts: Uint8Array[];
  fields: (NumberField | number)[];
}

const MOST_FORMATS = 256;
/** The width of a string field that takes a whole string, and is not padded. */
const WHOLE_STRING = 0;

/** The characters that only some dialects give a meaning. */
interface Marks {
  wholeString?: string;
  quotesNext?: string;
}

/** Reads a dialect's formats, and remembers them. */
export class Formats {
  private readonly known = new Map<string, Format>();
  private last = parseFormat('', {});

  constructor(private readonly marks: Marks = {}) {}

  of(strings: Strings, string: Descriptor): Format {
    if (spells(strings, string, this.last.source)) return this.last;
    const source = strings.text(string);
    if (this.known.size >= MOST_FORMATS) this.known.clear();
    this.known.set(source, (this.last = this.known.get(source) ?? parseFormat(source, this.marks)));
    return this.last;
  }
}

/** Compiles the rest of a PRINT after USING. True if it ends the line. */
export function printUsing(c: Compiler, formats: Formats, output: () => string): boolean {
  const { text } = c;
  const format = asString(expression(c));
  text.expect(';');
  const printer = c.temporary(c.call(startUsing, c.link(formats), output(), format));
  let endsLine: boolean;
  do {
    c.emit(`${printer}.moveToField();`);
    const value = expression(c, 6);
    if (c.inputsRead > 0) c.emit(`${printer}.output=${output()};`);
    if (value.type === STRING) c.run(printString, printer, value.code);
    else c.run(printNumber, printer, value.code, typeCode(value));
    endsLine = text.isAtEnd;
    if (!endsLine && !text.accept(';')) text.expect(',');
  } while (!text.isAtEnd);
  c.emit(`${printer}.finish();rt.strings.release(${format});`);
  return endsLine;
}

class UsingPrinter {
  private index = -1;

  constructor(
    public output: Output,
    private readonly format: Format,
  ) {}

  get field(): NumberField | number {
    return this.format.fields[this.index];
  }

  /** Prints the text up to the next field, starting the format again if need be. */
  moveToField(): void {
    const { texts, fields } = this.format;
    writeBytes(this.output, texts[++this.index]);
    if (this.index < fields.length) return;
    if (fields.length === 0) fail(ErrorCode.IllegalFunctionCall);
    writeBytes(this.output, texts[(this.index = 0)]);
  }

  finish(): void {
    writeBytes(this.output, this.format.texts[this.index + 1]);
  }
}

function startUsing({ strings }: Runtime, formats: Formats, output: Output, string: Descriptor): UsingPrinter {
  return new UsingPrinter(output, formats.of(strings, string));
}

function spells(strings: Strings, string: Descriptor, text: Uint8Array): boolean {
  const address = strings.addressOf(string);
  let matched = 0;
  while (matched < text.length && strings.bytes[address + matched] === text[matched]) matched++;
  return matched === text.length && matched === strings.bytes[string];
}

function parseFormat(source: string, { wholeString, quotesNext }: Marks): Format {
  const bytes = toBytes(source);
  const texts = [''];
  const fields: Format['fields'] = [];
  for (let at = 0; at < source.length;) {
    const width = source[at] === wholeString ? WHOLE_STRING : /^(!|\\ *\\)/.exec(source.slice(at))?.[0].length;
    const found =
      width === undefined ? parseNumberField(bytes, at, bytes.length) : { field: width, end: at + (width || 1) };
    if (found) {
      fields.push(found.field);
      texts.push('');
      at = found.end;
    } else {
      if (source[at] === quotesNext && at + 1 < source.length) at++;
      texts[fields.length] += source[at++];
    }
  }
  return { source: bytes, texts: texts.map(toBytes), fields };
}

function printNumber(
  { numbers }: Runtime,
  { output, field }: UsingPrinter,
  value: number | Double,
  type: NumberType,
): void {
  numbers.printField(output, value, type, typeof field === 'number' ? fail(ErrorCode.TypeMismatch) : field);
}

function printString(rt: Runtime, { output, field }: UsingPrinter, string: Descriptor): void {
  if (typeof field !== 'number') fail(ErrorCode.TypeMismatch);
  const { strings } = rt;
  const part = field === WHOLE_STRING ? string : left(rt, string, field);
  const length = strings.bytes[part];
  const address = strings.addressOf(part);
  strings.release(part);
  writeBytes(output, strings.bytes, address, address + length);
  blanks(output, field - length);
}
