import { Char } from '../characters.ts';
import { isInProm } from '../memory/proms.ts';
import { HEADER_SIZE } from '../program/image.ts';
import { afterToken, endOfLine, endOfLiteral, endOfStatement } from '../program/scan.ts';
import { Token } from '../program/tokens.ts';
import type { Runtime } from './runtime.ts';
import { arrayOf } from './wholeness.ts';

/**
 * Stores a byte for POKE or an 8080 routine, and drops whatever was compiled or indexed from the old one.
 * True if running code may now hold something stale.
 */
export function poke(rt: Runtime, address: number, byte: number): boolean {
  const { memory, code, settings } = rt;
  const old = memory.bytes[address];
  if (old === byte || (settings.proms.length > 0 && isInProm(settings.proms, address))) return false;
  const isDirectLine = address >= memory.map.directLine && address < memory.map.lineBuffer;
  const isProgram = address >= memory.programStart && address < memory.scalarsStart;
  const isPlainText = isProgram && isOrdinary(old) && isOrdinary(byte) && isNeverCompiled(rt, address);
  memory.bytes[address] = byte;

  if (isDirectLine) code.directLineChanged();
  else if (isProgram) {
    rt.program.revision++;
    if (isPlainText) {
      code.forgetItems();
      return false;
    }
    programPoked(rt, address);
  } else if (address < memory.programStart || address >= memory.arraysEnd) return false;
  else return variablesPoked(rt, address);
  return true;
}

function variablesPoked({ memory, scalars, arrays, code }: Runtime, address: number): boolean {
  const { epoch } = code;
  if (!code.areVariablesPoked) code.dropRegions();
  code.areVariablesPoked = true;
  if (address >= memory.arraysStart) {
    const shape = arrays.shapeHolding(address);
    if (shape) code.wholeness.doubt(arrayOf(shape.name));
    else arrays.reindex();
    return code.epoch !== epoch;
  }
  if (!scalars.isValueByte(address)) {
    scalars.reindex();
    code.functionsChanged();
  }
  return true;
}

function programPoked({ program, code }: Runtime, address: number): void {
  const index = program.indexAt(address);
  const isInTokens =
    index >= 0 && address >= program.addressOf(index) + HEADER_SIZE && address < program.addressOf(index + 1);
  if (isInTokens) return code.linePoked(index);
  program.reindex();
  code.programChanged();
}

/** Whether a byte would leave the extent of a literal, a remark or DATA as it is. */
function isOrdinary(byte: number): boolean {
  return byte >= Char.space && byte < 0x80 && byte !== Char.quote && byte !== Char.colon;
}

/** Whether an address lies among the characters of a literal, a remark or DATA, which code reads as it runs. */
function isNeverCompiled({ program, memory: { bytes } }: Runtime, address: number): boolean {
  const index = program.indexAt(address);
  if (index < 0) return false;
  for (let at = program.addressOf(index) + HEADER_SIZE; at < address && bytes[at]; at = afterToken(bytes, at)) {
    if (bytes[at] === Char.quote && address < endOfLiteral(bytes, at)) return true;
    if (bytes[at] === Token.REM && address < endOfLine(bytes, at)) return true;
    if (bytes[at] === Token.DATA && address < endOfStatement(bytes, at)) return true;
  }
  return false;
}
