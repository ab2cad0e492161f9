/**
 * Code starts at a statement's separator, or at one of two places inside a statement that control can reach:
 * the THEN, GOTO or ELSE of a branch, and a comma in the list of a NEXT.
 */
import { DIRECT_LINE } from '../memory/layout.ts';
import type { Program } from '../program/program.ts';
import { afterToken, firstToken } from '../program/scan.ts';
import { Char, Token } from '../program/tokens.ts';

export function isStatementStart(bytes: Uint8Array, address: number): boolean {
  return !bytes[address] || bytes[address] === Char.colon;
}

/** The statement that the code at `address` is part of, and which CONT and RESUME would start again. */
export function enclosingStatement(bytes: Uint8Array, program: Program, address: number): number {
  if (isStatementStart(bytes, address)) return address;
  const line = program.indexAt(address);
  let statement = line < 0 ? DIRECT_LINE : program.addressOf(line) - 1;
  const statementsOfOpenIfs: number[] = [];
  for (let at = Math.max(firstToken(bytes, statement), statement); at <= address; at = afterToken(bytes, at)) {
    if (bytes[at] === Char.colon) statement = at;
    if (bytes[at] === Token.IF) statementsOfOpenIfs.push(statement);
    if (bytes[at] === Token.ELSE) statement = statementsOfOpenIfs.pop() ?? statement;
  }
  return statement;
}
