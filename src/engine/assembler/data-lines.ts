/** Machine code as lines of BASIC, so that it can travel in a listing. */
import type { Assembly, Segment } from './assemble.ts';
import { intelHex } from './disassemble.ts';

export interface LoaderOptions {
  /** The highest address that BASIC uses now. The loader has a CLEAR only if the code lies there or below. */
  top: number;
  firstLine?: number;
  step?: number;
  /** CLEAR cannot set the top without setting this. */
  stringSpace?: number;
  /** How this BASIC writes an address. */
  spell(address: number): string;
  /** The statement that sets the top of memory, where it is not Intel's CLEAR. */
  setTop?(top: string): string;
}

const BYTES_PER_LINE = 16;
const FIRST_NEGATIVE = 0x8000;

/** A loader and its DATA, for the start of a program. Gives no lines if there are no bytes. */
export function dataLines({ segments, entry, lowest }: Assembly, options: LoaderOptions): string[] {
  if (segments.length === 0 || lowest === undefined) return [];
  const { top, firstLine = 10, step = 10, stringSpace = 100, spell } = options;
  const { setTop = (address) => `CLEAR ${stringSpace},${address}` } = options;
  const runs = segments.flatMap(cutAtChangeOfSign);
  const loader = [
    `REM 8080 code at ${intelHex(segments[0].address, 4)}`,
    ...(lowest <= top ? [setTop(spell(Math.max(0, lowest - 1)))] : []),
    ...runs.flatMap(({ address, bytes }) => [
      `FOR A!=${spell(address)} TO ${spell(address + bytes.length - 1)}:READ B%:POKE A!,B%:NEXT A!`,
      ...Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, i) => {
        return `DATA ${bytes.subarray(i * BYTES_PER_LINE, (i + 1) * BYTES_PER_LINE).join()}`;
      }),
    ]),
    ...(entry === undefined ? [] : [`DEF USR=${spell(entry)}`]),
  ];
  return loader.map((text, i) => `${firstLine + i * step} ${text}`);
}

function cutAtChangeOfSign({ address, bytes }: Segment): Segment[] {
  const cut = FIRST_NEGATIVE - address;
  if (cut <= 0 || cut >= bytes.length) return [{ address, bytes }];
  return [
    { address, bytes: bytes.subarray(0, cut) },
    { address: FIRST_NEGATIVE, bytes: bytes.subarray(cut) },
  ];
}
