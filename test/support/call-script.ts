/**
 * Scripts that try ISIS-II's system calls. Each call becomes a few 8080 instructions, which print its results through
 * the monitor. Numbers are decimal, and text is a JSON string or a bare word.
 *
 *   FILE A "text"        a file on :F1:
 *   PROGRAM P [origin]   starts a main program on :F1:, which ends with EXIT
 *   OPEN :F1:A 1 0       a call, with the parameters that are not results
 *   ASM " JMP $"         a line of assembly language
 *   > :F1:P              a line to type, in the key notation of a transcript
 */
import { assemble } from '../../src/engine/assembler/assemble.ts';
import { sameBytes, toBytes, toText } from '../../src/engine/bytes.ts';
import { filesOf } from '../../src/engine/files/diskette.ts';
import { MemoryDrives } from '../../src/engine/files/memory-drives.ts';
import { writeObjectFile } from '../../src/engine/prom/object-file.ts';
import { keystrokes, TestConsole } from './console.ts';

/** Each call's number and parameters: `n` a number, `t` text, `l` its length, `b` a buffer, `w` a word, `r` a result. */
const CALLS: Record<string, [number, string]> = {
  OPEN: [0, 'rtnnr'],
  CLOSE: [1, 'nr'],
  DELETE: [2, 'tr'],
  READ: [3, 'nbnrr'],
  WRITE: [4, 'ntlr'],
  SEEK: [5, 'nnwwr'],
  LOAD: [6, 'tnnrr'],
  RENAME: [7, 'ttr'],
  CONSOL: [8, 'ttr'],
  EXIT: [9, 'r'],
  ATTRIB: [10, 'tnnr'],
  RESCAN: [11, 'nr'],
  ERROR: [12, 'nr'],
  WHOCON: [13, 'nbr'],
  SPATH: [14, 'tbr'],
};

/** How much of the buffer is shown, where the call does not say. */
const FILLED: Record<string, number> = { WHOCON: 16, SPATH: 13 };

const SUBROUTINES = `
WORD: MVI C,' '
 CALL 0F809H
 MOV A,H
 CALL BYTE
 MOV A,L
BYTE: PUSH PSW
 RRC
 RRC
 RRC
 RRC
 CALL DIGIT
 POP PSW
DIGIT: ANI 15
 ADI 90H
 DAA
 ACI 40H
 DAA
 MOV C,A
 JMP 0F809H
TEXT: MOV A,D
 ORA E
 RZ
 MOV C,M
 CALL 0F809H
 INX H
 DCX D
 JMP TEXT
WIPE: LXI H,BUFFER+16
WIPE1: DCR L
 MVI M,'~'
 JNZ WIPE1
 RET
BUFFER EQU 0D000H`;

export interface CallScript {
  files: Record<string, Uint8Array>;
  keys: string;
}

export function readCallScript(script: string): CallScript {
  const files: CallScript['files'] = {};
  const programs: { name: string; origin: number; lines: string[][] }[] = [];
  let keys = '';
  for (const line of script.split(/\r?\n/)) {
    const words = line.match(/"(\\.|[^"])*"|\S+/g)?.map((word) => (word[0] === '"' ? JSON.parse(word) : word));
    if (!words || words[0] === '#') continue;
    if (words[0] === '>') keys += keystrokes(`${line.slice(2)}\n`);
    else if (words[0] === 'FILE') files[words[1]] = toBytes(words[2].repeat(words[3] ?? 1));
    else if (words[0] === 'PROGRAM') programs.push({ name: words[1], origin: Number(words[2] ?? 0x4000), lines: [] });
    else programs.at(-1)!.lines.push(words);
  }
  for (const { name, origin, lines } of programs) {
    const module = assembleCalls(origin, ['ASM', ' LXI SP,0D000H'], ...lines, ['EXIT']);
    files[name] = writeObjectFile(name, { segments: module, start: origin });
  }
  return { files, keys };
}

export function assembleCalls(origin: number, ...lines: string[][]) {
  const parts = lines.map((line, index) => sourceOf(line, `L${index}`));
  const source = [` ORG ${origin}`, ...parts.flatMap(({ code }) => code), ...parts.flatMap(({ data }) => data)];
  const { segments, errors } = assemble([...source, SUBROUTINES, ' END'].join('\n'), { top: 0xf6be });
  if (errors.length > 0) throw new Error(JSON.stringify(errors));
  return segments;
}

/** A WRITE may end with how many times its text is repeated. */
function sourceOf([name, ...given]: string[], label: string): { code: string[]; data: string[] } {
  if (name === 'ASM') return { code: given, data: [] };
  const [number, kinds] = CALLS[name] ?? [Number(name), 'r'];
  if (name === 'WRITE') given[1] = given[1].repeat(Number(given[2] ?? 1));
  const data: string[] = [];
  const shown: string[] = [];
  let length = 0;
  const parameters = [...kinds].map((kind, i) => {
    const place = label + 'ABCDE'[i];
    if (kind === 'n') return given.shift();
    if (kind === 'l') return length;
    if (kind === 'b') return 'BUFFER';
    const value = kind === 'r' ? '0EEEEH' : given.shift()!;
    length = value.length;
    data.push(`${place}:`, ...(kind === 't' ? bytesOf(`${value} `) : [` DW ${value}`]));
    if (kind !== 't') shown.push(place);
    return place;
  });
  data.push(`${label}: DW ${parameters.join()}`, `${label}N:`, ...bytesOf(`${name} \r\n`));
  const say = (at: number, count: number) => [` LXI H,${label}N+${at}`, ` LXI D,${count}`, ' CALL TEXT'];
  const count = name === 'READ' ? [` LHLD ${shown[0]}`, ' XCHG'] : [` LXI D,${FILLED[name]}`];
  const code = [
    ...[' CALL WIPE', ` MVI C,${number}`, ` LXI D,${label}`, ' CALL 40H', ...say(0, name.length)],
    ...shown.flatMap((place) => [` LHLD ${place}`, ' CALL WORD']),
    // A READ that fails may leave its count as it was.
    ...(name === 'READ' ? [` LDA ${shown[0]}+1`, ' CPI 0EEH', ` JZ ${label}Z`] : []),
    ...(kinds.includes('b') ? [...say(name.length, 1), ...count, ' LXI H,BUFFER', ' CALL TEXT'] : []),
    ...[`${label}Z:`, ...say(name.length + 1, 2)],
  ];
  return { code, data };
}

function bytesOf(text: string): string[] {
  return (text.match(/[^]{1,8}/g) ?? []).map((piece) => ` DB ${toBytes(piece).join()}`);
}

/** A script's console, and then what it has changed on :F1:. */
export function outcomeOf(console: string, before: CallScript['files'], after: Map<string, Uint8Array>): string {
  const names = [...new Set([...Object.keys(before), ...after.keys()])].sort();
  const changes = names.map((name) => {
    const data = after.get(name);
    if (!data) return `${name} is gone\r\n`;
    return before[name] && sameBytes(before[name], data) ? '' : `${name} holds ${data.length}: ${toText(data)}\r\n`;
  });
  return `${console}\r\n${changes.join('')}`;
}

/** Runs a script from the `-` prompt. */
export function runCallScript(script: string): string {
  const { files, keys } = readCallScript(script);
  const drives = new MemoryDrives({ 1: Object.entries(files).map(([name, data]) => ({ name, attributes: 0, data })) });
  const basic = new TestConsole({ exactText: true }, { drives });
  basic.type('EXIT\n');
  const console = basic.typeRaw(keys, 10_000);
  return outcomeOf(console, files, new Map(filesOf(drives.read(1)).map(({ name, data }) => [name, data])));
}
