/** The 8080's instructions, for the assembler and the disassembler alike. */

/**
 * `target`, `source`, the pairs and `restart` are fields of the opcode, and `byte` and `word` follow it. The fourth
 * pair is SP, or PSW for a `stackPair`. An `indexPair` is B or D.
 */
export type OperandKind = 'target' | 'source' | 'pair' | 'stackPair' | 'indexPair' | 'restart' | 'byte' | 'word';

export interface Instruction {
  mnemonic: string;
  /** With zeros in its fields. */
  opcode: number;
  operands: readonly OperandKind[];
  size: number;
}

export const REGISTER_NAMES = ['B', 'C', 'D', 'E', 'H', 'L', 'M', 'A'];
export const HLT = 0x76;

const CONDITIONS = ['NZ', 'Z', 'NC', 'C', 'PO', 'PE', 'P', 'M'];

/** Instructions of one form whose opcodes lie 8 apart. */
function family(mnemonics: string, first: number, ...operands: OperandKind[]): Instruction[] {
  const size = operands.includes('word') ? 3 : operands.includes('byte') ? 2 : 1;
  return mnemonics.split(' ').map((mnemonic, i) => ({ mnemonic, opcode: first + 8 * i, operands, size }));
}

function conditional(letter: string): string {
  return CONDITIONS.map((condition) => letter + condition).join(' ');
}

export const INSTRUCTIONS: ReadonlyMap<string, Instruction> = new Map(
  [
    family('NOP', 0x00),
    family('LXI', 0x01, 'pair', 'word'),
    family('STAX LDAX', 0x02, 'indexPair'),
    family('INX DCX', 0x03, 'pair'),
    family('INR', 0x04, 'target'),
    family('DCR', 0x05, 'target'),
    family('MVI', 0x06, 'target', 'byte'),
    family('RLC RRC RAL RAR DAA CMA STC CMC', 0x07),
    family('DAD', 0x09, 'pair'),
    family('SHLD LHLD STA LDA', 0x22, 'word'),
    family('MOV', 0x40, 'target', 'source'),
    family('HLT', HLT),
    family('ADD ADC SUB SBB ANA XRA ORA CMP', 0x80, 'source'),
    family(conditional('R'), 0xc0),
    family('POP', 0xc1, 'stackPair'),
    family(conditional('J'), 0xc2, 'word'),
    family('JMP', 0xc3, 'word'),
    family(conditional('C'), 0xc4, 'word'),
    family('PUSH', 0xc5, 'stackPair'),
    family('ADI ACI SUI SBI ANI XRI ORI CPI', 0xc6, 'byte'),
    family('RST', 0xc7, 'restart'),
    family('RET', 0xc9),
    family('CALL', 0xcd, 'word'),
    family('OUT IN', 0xd3, 'byte'),
    family('XTHL XCHG DI EI', 0xe3),
    family('PCHL', 0xe9),
    family('SPHL', 0xf9),
  ]
    .flat()
    .map((instruction) => [instruction.mnemonic, instruction]),
);

/** The bits that a register's number, or a restart's, sets in an opcode. A pair has the number of its first register. */
export function fieldOf(kind: OperandKind, number: number): number {
  return kind === 'source' ? number : number << 3;
}
