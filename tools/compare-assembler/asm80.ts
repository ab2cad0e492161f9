/** Intel's ASM80 4.1 and LOCATE 3.0, on the emulated Intellec. */
import { readFileSync } from 'node:fs';
import { toBytes, toText } from '../../src/engine/bytes.ts';
import { intelHex } from '../../src/engine/assembler/disassemble.ts';
import { isObjectFile, readObjectFile } from '../../src/engine/prom/object-file.ts';
import { cached } from '../original/cache.ts';
import { Intellec } from '../original/computers/intellec.ts';
import { originalFile, sha256 } from '../original/files.ts';

const FILES = [
  'asm80',
  'asm80.ov0',
  'asm80.ov1',
  'asm80.ov2',
  'asm80.ov3',
  'asm80.ov4',
  'asm80.ov5',
  'locate',
] as const;

const METHOD = sha256(readFileSync(new URL(import.meta.url)));

export type Verdict =
  /** `memory` has pairs of an address and a byte, in order. */
  | { type: 'bytes'; memory: [number, number][]; start?: number }
  /** The listing's lines that have an error's letter. */
  | { type: 'errors'; lines: string[] }
  /** It ran out of room, or met the end of the file. */
  | { type: 'gave up'; console: string };

let started: { computer: Intellec; restore(): void } | undefined;

function atPrompt(): Intellec {
  if (!started) {
    const computer = new Intellec();
    for (const name of FILES) computer.put(0, name.toUpperCase(), originalFile(name));
    computer.boot('');
    started = { computer, restore: computer.snapshot() };
  }
  started.restore();
  return started.computer;
}

export function memoryOf(segments: readonly { address: number; bytes: Uint8Array }[]): [number, number][] {
  const pairs = segments.flatMap(({ address, bytes }) => [...bytes].map((byte, i) => [address + i, byte] as const));
  return [...new Map(pairs)].sort(([a], [b]) => a - b);
}

/** Assembles a source, and locates its CSEG, if it has one, at `origin`. */
export function askAsm80(source: string, origin: number): Verdict {
  return cached([METHOD, source, origin], (): Verdict => {
    const computer = atPrompt();
    computer.put(1, 'S.ASM', toBytes(source.replace(/\r?\n/g, '\r\n')));
    const { text } = computer.type('ASM80 :F1:S.ASM NOPAGING NOSYMBOLS\r');
    if (!text.includes('ASSEMBLY COMPLETE')) return { type: 'gave up', console: text };
    if (!text.includes('NO ERRORS')) {
      const listing = toText(computer.files(1).get('S.LST') ?? new Uint8Array());
      return { type: 'errors', lines: listing.split(/[\r\n\f]/).filter((line) => /^[A-Z] /.test(line)) };
    }
    const located = /\bCSEG\b/i.test(source)
      ? computer.type(`LOCATE :F1:S.OBJ CODE(${intelHex(origin, 4)})\r`).text
      : '';
    const object = computer.files(1).get(located ? 'S' : 'S.OBJ');
    if (!object || !isObjectFile(object)) return { type: 'gave up', console: located };
    const { segments, start } = readObjectFile(object);
    return { type: 'bytes', memory: memoryOf(segments), start };
  });
}
