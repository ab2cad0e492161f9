import { concatBytes } from '../bytes.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Memory } from '../memory/memory.ts';
import { encipher } from './cipher.ts';
import { HEADER_SIZE, writeImage } from './image.ts';
import type { ProgramLine } from './list.ts';
import { forEachReference } from './renumber.ts';
import { endOfLine } from './scan.ts';
import { Constant } from './tokens.ts';

/** The program text in memory, and an index of its lines. */
export class Program {
  /** Grows with every change to the text. */
  revision = 0;
  /** Whether it came from a protected file, and so may be run but not shown. */
  isProtected = false;
  /** The address of each line's link word. */
  private starts: number[] = [];
  private hasLinePointers = false;
  /** Loading an internal file leaves one byte between the text and the variables, which SAVE then writes too. */
  private slack = 0;

  constructor(private readonly memory: Memory) {
    this.replace([]);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  /** The address of the line at `index`; past the last line, of the zero link that ends the text. */
  addressOf(index: number): number {
    return this.starts[index] ?? this.memory.scalarsStart - this.slack - 2;
  }

  numberOf(index: number): number {
    return this.memory.word(this.starts[index] + 2);
  }

  /** The index of the first line whose number is `number` or more. */
  indexFrom(number: number): number {
    return this.countWhile((index) => this.numberOf(index) < number);
  }

  /** The index of a line, or -1. */
  indexOf(number: number): number {
    const index = this.indexFrom(number);
    return index < this.lineCount && this.numberOf(index) === number ? index : -1;
  }

  /** The statement address of a line's start. */
  find(number: number): number {
    const index = this.indexOf(number);
    return index < 0 ? fail(ErrorCode.UndefinedLine) : this.starts[index] - 1;
  }

  /** The index of the line that holds a statement, or -1 for a direct one. */
  indexAt(statement: number): number {
    return this.countWhile((index) => this.starts[index] <= statement + 1) - 1;
  }

  lineAt(statement: number): number | undefined {
    const index = this.indexAt(statement);
    return index < 0 ? undefined : this.numberOf(index);
  }

  /** Follows the line reference at `at`. As in the original, a line number then becomes a pointer. */
  follow(at: number): number {
    const { memory } = this;
    if (memory.bytes[at] === Constant.linePointer) return memory.word(at + 1);
    const target = this.find(memory.word(at + 1));
    memory.bytes[at] = Constant.linePointer;
    memory.setWord(at + 1, target);
    this.hasLinePointers = true;
    return target;
  }

  /** The line number that the reference at `at` stands for. */
  referencedNumber(at: number): number {
    const word = this.memory.word(at + 1);
    return this.memory.bytes[at] === Constant.linePointer ? this.memory.word(word + 3) : word;
  }

  /** A copy of a line, with line numbers in place of pointers. */
  line(index: number): ProgramLine {
    const { bytes } = this.memory;
    const start = this.starts[index] + HEADER_SIZE;
    const tokens = bytes.slice(start, Math.min(endOfLine(bytes, start), this.addressOf(index + 1) - 1));
    this.restoreNumbers(tokens, 0);
    return { number: this.numberOf(index), tokens };
  }

  lines(): ProgramLine[] {
    return this.starts.map((_, index) => this.line(index));
  }

  requireUnprotected(): void {
    if (this.isProtected) fail(ErrorCode.IllegalFunctionCall, 'The program was saved protected. NEW puts it away.');
  }

  /** For hosts: in the internal format, or else in the protected one. */
  image(): Uint8Array {
    const image = writeImage(this.memory.map, this.lines());
    return this.isProtected ? encipher(image) : image;
  }

  imageAsSaved(): Uint8Array {
    const { bytes, scalarsStart, map } = this.memory;
    return concatBytes([writeImage(map, this.lines()), bytes.subarray(scalarsStart - this.slack, scalarsStart)]);
  }

  /** Call when the text has just been loaded from `image`. */
  takeSlack(image: Uint8Array): void {
    const { memory } = this;
    const address = memory.scalarsStart++;
    memory.bytes[address] = image[1 + address - memory.map.textStart] ?? memory.bytes[address];
    this.slack = 1;
  }

  /** Replaces the lines from index `from` up to `to` by `lines`. The caller must then clear the variables. */
  splice(from: number, to: number, lines: readonly ProgramLine[]): void {
    const { memory } = this;
    const start = this.addressOf(from);
    const end = this.addressOf(to);
    const sizes = lines.map(({ tokens }) => HEADER_SIZE + tokens.length + 1);
    const growth = sizes.reduce((sum, size) => sum + size, start - end);
    if (growth > 0 && memory.roomAbove(memory.scalarsStart + growth) <= memory.map.reserves.lineEntry)
      fail(ErrorCode.OutOfMemory);

    this.dropLinePointers();
    memory.bytes.copyWithin(end + growth, end, memory.scalarsStart);
    if (this.isProtected) memory.bytes.fill(0, memory.scalarsStart + growth, memory.scalarsStart);
    memory.scalarsStart += growth;
    let at = start;
    const added = lines.map((line, i) => {
      this.write(at, line);
      return (at += sizes[i]) - sizes[i];
    });
    const { starts } = this;
    starts.splice(from, to - from, ...added);
    for (let index = starts.length - 1, next = this.addressOf(starts.length); index >= from; next = starts[index--]) {
      if (index >= from + added.length) starts[index] += growth;
      memory.setWord(starts[index], next);
    }
    this.revision++;
  }

  replace(lines: readonly ProgramLine[]): void {
    this.starts = [];
    this.slack = 0;
    const { textStart } = this.memory.map;
    // A protected text must not be left lying in free memory.
    if (this.isProtected) this.memory.bytes.fill(0, textStart, this.memory.scalarsStart);
    this.isProtected = false;
    this.memory.bytes.fill(0, textStart - 1, textStart + 2);
    this.memory.scalarsStart = textStart + 2;
    this.splice(0, 0, lines);
  }

  /** Writes lines of the same sizes over the present ones, so that the variables can stay. */
  overwrite(lines: readonly ProgramLine[]): void {
    lines.forEach((line, index) => this.write(this.starts[index], line));
    this.revision++;
  }

  /** Reads the links again after a POKE into a line's header. The text ends at one that does not lead onward. */
  reindex(): void {
    const { memory } = this;
    this.starts = [];
    for (
      let at = memory.map.textStart;
      memory.word(at) > at + HEADER_SIZE && memory.word(at) < memory.scalarsStart - 1;
      at = memory.word(at)
    ) {
      this.starts.push(at);
    }
  }

  dropLinePointers(): void {
    if (!this.hasLinePointers) return;
    for (const start of this.starts) this.restoreNumbers(this.memory.bytes, start + HEADER_SIZE);
    this.hasLinePointers = false;
  }

  private write(at: number, { number, tokens }: ProgramLine): void {
    this.memory.setWord(at + 2, number);
    this.memory.bytes.set(tokens, at + HEADER_SIZE);
    this.memory.bytes[at + HEADER_SIZE + tokens.length] = 0;
  }

  private restoreNumbers(tokens: Uint8Array, start: number): void {
    forEachReference(tokens, start, (at) => {
      if (tokens[at] !== Constant.linePointer) return;
      const number = this.memory.word((tokens[at + 1] | (tokens[at + 2] << 8)) + 3);
      tokens[at] = Constant.lineNumber;
      tokens[at + 1] = number;
      tokens[at + 2] = number >> 8;
    });
  }

  private countWhile(holds: (index: number) => boolean): number {
    let low = 0;
    let high = this.starts.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
