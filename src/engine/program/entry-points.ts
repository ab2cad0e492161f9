/**
 * Code starts at a statement's separator, or at one of two places inside a statement that control can reach:
 * the THEN, GOTO or ELSE of a branch, and a comma in the list of a NEXT.
 */
import { Char } from '../characters.ts';
import type { Memory } from '../memory/memory.ts';
import type { Program } from './program.ts';
import { afterToken, firstToken } from './scan.ts';
import { Token } from './tokens.ts';

export function isStatementStart(bytes: Uint8Array, address: number): boolean {
  return !bytes[address] || bytes[address] === Char.colon;
}

/** The statement that the code at `address` is part of, and which CONT and RESUME would start again. */
export function enclosingStatement({ bytes, map }: Memory, program: Program, address: number): number {
  if (isStatementStart(bytes, address)) return address;
  const line = program.indexAt(address);
  let statement = line < 0 ? map.directLine : program.addressOf(line) - 1;
  const statementsOfOpenIfs: number[] = [];
  for (let at = Math.max(firstToken(bytes, statement), statement); at <= address; at = afterToken(bytes, at)) {
    if (bytes[at] === Char.colon) statement = at;
    if (bytes[at] === Token.IF) statementsOfOpenIfs.push(statement);
    if (bytes[at] === Token.ELSE) statement = statementsOfOpenIfs.pop() ?? statement;
  }
  return statement;
}
