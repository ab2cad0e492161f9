import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { expression } from '../compiler/expression.ts';
import { isGosub } from '../compiler/held-frames.ts';
import { toByte, truthOf } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { gosubFrame } from '../memory/control-stack.ts';
import { endOfLine, findElse } from '../program/scan.ts';
import { Constant } from '../program/tokens.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { onError } from './error-handling.ts';

export const JUMP_STATEMENTS: StatementTable = {
  GOTO: goto,
  GOSUB: gosub,
  RETURN: returnFromSubroutine,
  ON: (c) => (c.text.accept('ERROR') ? onError(c) : onIndex(c)),
  IF: branch,
  ELSE: skipLine,
  REM: skipLine,
};

/** Reads the line number after GOTO or its like. No number may mean line 0. */
export function lineOperand(c: Compiler): number | undefined {
  const reference = c.text.lineReference();
  if (reference !== undefined) c.references.push(reference);
  return reference;
}

function jumpTarget(c: Compiler): number | undefined {
  return lineOperand(c) ?? (c.rt.dialect.control.jumpsNeedLine ? fail(ErrorCode.Syntax) : undefined);
}

/** Code for the address of the line that a reference names. */
export function lineAddress(c: Compiler, reference: number | undefined): string {
  return reference === undefined ? c.call(lineZero) : c.call(follow, reference);
}

function follow({ program }: Runtime, reference: number): number {
  return program.follow(reference);
}

function lineZero({ program }: Runtime): number {
  return program.find(0);
}

/** Code that jumps to a line, as a subroutine if `returnAddress` is given. */
function transfer(c: Compiler, reference: number | undefined, returnAddress?: number): string {
  const { memory } = c.rt;
  // A reference that has never been followed stays a line number, as PEEK can tell.
  if (!c.hot || reference === undefined || memory.bytes[reference] !== Constant.linePointer) {
    const line = lineAddress(c, reference);
    return returnAddress === undefined ? `return ${line};` : c.leaveTo(enterSubroutine, returnAddress, line);
  }
  const line = memory.word(reference + 1);
  if (returnAddress === undefined) return c.goto(line);
  return c.goto(line, [...c.frames, { ...gosubFrame(returnAddress), target: line }]);
}

function enterSubroutine({ stack }: Runtime, returnAddress: number, line: number): number {
  stack.pushGosub(returnAddress);
  return line;
}

export function goto(c: Compiler): void {
  c.end(transfer(c, jumpTarget(c)));
}

function gosub(c: Compiler): void {
  c.end(transfer(c, jumpTarget(c), c.text.skipStatement()));
}

function returnFromSubroutine(c: Compiler): void {
  c.text.expectEnd();
  const index = c.frames.findLastIndex(isGosub);
  if (index >= 0) c.end(c.goto(c.frames[index].resumeAt, c.frames.slice(0, index)));
  else c.end(c.hot?.returnByStack() ?? 'return stack.popGosub();');
}

function onIndex(c: Compiler): void {
  const index = toByte(c, expression(c, 2));
  const isSubroutine = c.text.accept('GOSUB');
  if (!isSubroutine) c.text.expect('GOTO');
  const references = [];
  do references.push(lineOperand(c));
  while (c.text.accept(','));
  const isWellFormed = c.text.isAtEnd;
  const returnAddress = isSubroutine ? c.text.skipStatement() : undefined;
  const cases = references.map((reference, i) => `case ${i + 1}:${transfer(c, reference, returnAddress)}`);
  c.emit(`switch(${index}){${cases.join('')}}`);
  if (!isWellFormed) fail(ErrorCode.Syntax);
  if (!c.rt.dialect.control.onFallsThrough) c.end(`${c.raise(ErrorCode.IllegalFunctionCall)};`);
}

/** Each branch is code of its own, which starts at its THEN, GOTO or ELSE. */
function branch(c: Compiler): void {
  const { text } = c;
  const condition = expression(c);
  text.accept(',');
  if (!text.sees('THEN') && !text.sees('GOTO')) fail(ErrorCode.Syntax);
  c.emit(`if(${truthOf(c, condition)})${c.goto(text.at)}`);
  c.end(c.goto(findElse(text.bytes, text.at)));
}

function skipLine({ text }: Compiler): void {
  text.at = endOfLine(text.bytes, text.at);
}
