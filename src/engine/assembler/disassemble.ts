import { toHex } from '../bytes.ts';
import { fieldOf, type Instruction, INSTRUCTIONS, type OperandKind, REGISTER_NAMES } from './instructions.ts';
import type { Label } from './symbols.ts';

export interface Disassembled {
  address: number;
  bytes: number[];
  /** The label at this address, if there is one. */
  label?: string;
  text: string;
}

interface Form {
  instruction: Instruction;
  /** The operands that the opcode holds, as they are written. */
  fields: string[];
}

/** The ways to write each field, by its number. */
const FIELDS: Partial<Record<OperandKind, readonly (string | undefined)[]>> = {
  target: REGISTER_NAMES,
  source: REGISTER_NAMES,
  pair: ['B', undefined, 'D', undefined, 'H', undefined, 'SP'],
  stackPair: ['B', undefined, 'D', undefined, 'H', undefined, 'PSW'],
  indexPair: ['B', undefined, 'D'],
  restart: [...'01234567'],
};
const LONGEST_INSTRUCTION = 3;

/** By opcode. HLT comes after MOV in the table, and so takes the place of MOV M,M. */
const FORMS = new Map([...INSTRUCTIONS.values()].flatMap(formsOf));

function formsOf(instruction: Instruction): [number, Form][] {
  let forms: [number, Form][] = [[instruction.opcode, { instruction, fields: [] }]];
  for (const kind of instruction.operands) {
    const names = FIELDS[kind];
    if (!names) continue;
    forms = forms.flatMap(([opcode, { fields }]) =>
      names.flatMap((name, number): [number, Form][] =>
        name ? [[opcode | fieldOf(kind, number), { instruction, fields: [...fields, name] }]] : [],
      ),
    );
  }
  return forms;
}

/** An opcode that Intel left unassigned acts as NOP, JMP, RET or CALL. */
function actsAs(opcode: number): number {
  if (opcode < 0x40) return 0x00;
  return opcode === 0xcb ? 0xc3 : opcode === 0xd9 ? 0xc9 : 0xcd;
}

/** As ASM80 reads it: `0E000H`. */
export function intelHex(number: number, digits: number): string {
  return `${toHex(number, digits)}H`.replace(/^[A-F]/, '0$&');
}

/** The instruction at an address of the 64K. An unassigned opcode is shown as what it does, after a `*`. */
export function disassemble(memory: Uint8Array, address: number, labels: readonly Label[] = []): Disassembled {
  const labelAt = (at: number): string | undefined => labels.find((label) => label.address === at)?.name;
  const opcode = memory[address];
  const isAssigned = FORMS.has(opcode);
  const { instruction, fields } = FORMS.get(isAssigned ? opcode : actsAs(opcode)) as Form;
  const bytes = Array.from({ length: instruction.size }, (_, i) => memory[(address + i) & 0xffff]);
  const operands = [...fields];
  const word = bytes[1] | (bytes[2] << 8);
  if (bytes.length === 2) operands.push(intelHex(bytes[1], 2));
  if (bytes.length === 3) operands.push(labelAt(word) ?? intelHex(word, 4));
  const text = `${isAssigned ? '' : '*'}${instruction.mnemonic} ${operands.join()}`.trimEnd();
  return { address, bytes, label: labelAt(address), text };
}

/**
 * Up to `before` instructions, the one at `address`, and `after` more. Code cannot be read backward for certain, so this
 * takes the longest way that leads to `address` and cuts through no label.
 */
export function disassembleAround(
  memory: Uint8Array,
  address: number,
  { before, after }: { before: number; after: number },
  labels: readonly Label[] = [],
): Disassembled[] {
  const listing = leadingTo(memory, address, before, labels);
  for (let at = address, count = 0; count <= after; count++) {
    const next = disassemble(memory, at, labels);
    listing.push(next);
    at = (at + next.bytes.length) & 0xffff;
  }
  return listing;
}

function leadingTo(memory: Uint8Array, address: number, count: number, labels: readonly Label[]): Disassembled[] {
  for (let start = Math.max(0, address - LONGEST_INSTRUCTION * count); start < address; start++) {
    const way: Disassembled[] = [];
    let at = start;
    while (at < address) {
      const next = disassemble(memory, at, labels);
      if (labels.some((label) => label.address > at && label.address < at + next.bytes.length)) break;
      way.push(next);
      at += next.bytes.length;
    }
    if (at === address) return way.slice(-count);
  }
  return [];
}
