import { toText } from '../bytes.ts';
import type { ControlStack, Frame } from '../memory/control-stack.ts';
import type { Memory } from '../memory/memory.ts';
import type { DefaultTypes } from '../program/cursor.ts';
import type { Program } from '../program/program.ts';
import type { ColdCode, LoopHistory, Pairing } from './compiled.ts';
import { DataItems } from './data-items.ts';
import { Wholeness } from './wholeness.ts';

const MOST_TYPINGS = 32;
const MOST_VERSIONS = 4096;

type Table = Map<number, ColdCode>;

interface Subject {
  readonly memory: Memory;
  readonly program: Program;
  readonly stack: ControlStack;
  readonly defaultTypes: DefaultTypes;
}

/** Compiled statements and what has been learnt of the text, each kept until what it rests on changes. */
export class CodeCache {
  /** Grows whenever variables move or cold code is dropped. A region of an earlier epoch is stale. */
  epoch = 0;
  readonly wholeness = new Wholeness(() => this.dropRegions());
  /** Set once a program has POKEd its variables, after which a string may lie over any of them. */
  areVariablesPoked = false;
  /** What a region has left to be done once it has put its variables and frames back. A result is where to go on. */
  readonly deferred: (() => number | void)[] = [];
  /** By the address at which a FOR ends. */
  readonly pairings = new Map<number, Pairing>();
  /** The loop that each NEXT or WEND last continued, by the address at which it closes that loop. */
  readonly closings = new Map<number, Frame>();
  /** By loop key. */
  readonly loopHistories = new Map<number, LoopHistory>();
  /** The next DATA token at or after a statement. */
  readonly nextData = new Map<number, number>();
  /** A table for each setting of DEFINT and its kin, so that going back to one compiles nothing. */
  private readonly tables = new Map<string, Table>();
  private table: Table = new Map();
  private typing = '';
  private items: CodeCache['dataItems'] | undefined;
  private readonly direct: Table = new Map();
  /** Statements of lines that a program POKEs, by all that they rest on. */
  private readonly versions = new Map<string, ColdCode>();
  private readonly pokedLines = new Set<number>();
  private functionUsers: [Table, number][] = [];

  constructor(private readonly machine: Subject) {}

  /** Made when a region first needs them, as they are large. */
  get dataItems(): Record<'numbers' | 'strings', DataItems> {
    return (this.items ??= { numbers: new DataItems(), strings: new DataItems() });
  }

  /** All that a POKE into text that no code was compiled from can spoil. */
  forgetItems(): void {
    this.items?.numbers.clear();
    this.items?.strings.clear();
  }

  existing(address: number): ColdCode | undefined {
    return (address < this.machine.memory.programStart ? this.direct : this.table).get(address);
  }

  dropRegions(): void {
    this.epoch++;
  }

  runDeferred(next: number): number {
    return this.deferred.splice(0).reduce<number>((address, work) => work() ?? address, next);
  }

  defaultTypesChanged(): void {
    const typing = this.machine.defaultTypes.join('');
    if (typing === this.typing) return;
    if (this.tables.size >= MOST_TYPINGS) this.tables.clear();
    this.typing = typing;
    this.table = this.tables.get(typing) ?? new Map<number, ColdCode>();
    this.tables.set(typing, this.table);
    this.direct.clear();
    this.pairings.clear();
  }

  /** Function bodies are compiled into their callers. */
  functionsChanged(): void {
    for (const [table, address] of this.functionUsers) table.delete(address);
    this.functionUsers = [];
    this.dropRegions();
  }

  directLineChanged(): void {
    this.direct.clear();
    this.forgetScans();
  }

  linePoked(index: number): void {
    const { program } = this.machine;
    this.pokedLines.add(index);
    for (const table of this.tables.values()) {
      for (let at = program.addressOf(index) - 1; at < program.addressOf(index + 1); at++) table.delete(at);
    }
    this.functionsChanged();
    this.forgetScans();
  }

  programChanged(): void {
    this.tables.clear();
    this.table.clear();
    this.tables.set(this.typing, this.table);
    this.versions.clear();
    this.pokedLines.clear();
    this.wholeness.clear();
    this.areVariablesPoked = false;
    // A frame that outlives the change must keep to its history.
    if (this.machine.stack.top === 0) this.loopHistories.clear();
    this.directLineChanged();
  }

  private forgetScans(): void {
    this.pairings.clear();
    this.closings.clear();
    this.nextData.clear();
    this.forgetItems();
    this.dropRegions();
  }

  /** Call when there is no `existing` code. */
  add(address: number, compile: (address: number) => ColdCode): ColdCode {
    const key = this.versionKey(address);
    const code = (key && this.versions.get(key)) || compile(address);
    const table = address < this.machine.memory.programStart ? this.direct : this.table;
    table.set(address, code);
    if (code.usesFunctions) {
      this.functionUsers.push([table, address]);
    } else if (key) {
      if (this.versions.size >= MOST_VERSIONS) this.versions.clear();
      this.versions.set(key, code);
    }
    return code;
  }

  private versionKey(address: number): string | undefined {
    const { program, memory } = this.machine;
    const index = program.indexAt(address);
    if (!this.pokedLines.has(index)) return undefined;
    return `${address} ${this.typing} ${toText(memory.bytes, program.addressOf(index), program.addressOf(index + 1))}`;
  }
}
