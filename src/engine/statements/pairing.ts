import { Char } from '../characters.ts';
import { BasicError, ErrorCode } from '../errors.ts';
import type { Name } from '../memory/names.ts';
import { Cursor } from '../program/cursor.ts';
import { afterToken, endOfStatement, firstToken } from '../program/scan.ts';
import { Token } from '../program/tokens.ts';
import type { Pairing } from '../runtime/compiled.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** The pairing of the FOR that ends at `forEnd`. */
export function pairingOf(rt: Runtime, forEnd: number): Pairing {
  let pairing = rt.code.pairings.get(forEnd);
  if (!pairing) rt.code.pairings.set(forEnd, (pairing = search(rt, forEnd)));
  return pairing;
}

function search(rt: Runtime, forEnd: number): Pairing {
  const variables: Name[] = [];
  const text = new Cursor(rt, forEnd);
  const failure = (code: ErrorCode, address: number): Pairing => ({ variables, closedAt: 0, fault: { code, address } });
  for (let openLoops = 1; ;) {
    const statement = scanToStatement(rt, text);
    if (text.at < 0) return failure(rt.dialect.errors.forWithoutNext, forEnd - 1);
    if (text.accept('FOR')) openLoops++;
    else if (text.accept('NEXT')) {
      try {
        do {
          const named = text.isAtEnd ? undefined : text.name();
          if (named !== undefined) variables.push(named);
          if (--openLoops === 0) return { variables, named, closedAt: text.at };
          if (text.peek() !== Char.comma) text.expectEnd();
        } while (text.accept(','));
      } catch (error) {
        if (error instanceof BasicError) return failure(error.code, statement);
        throw error;
      }
    }
  }
}

/** Moves a search for a loop's end to the next first token, or to -1, and gives that statement's address. */
export function scanToStatement({ dialect }: Runtime, text: Cursor): number {
  const { bytes } = text;
  const end = endOfStatement(bytes, text.at);
  for (let { at } = text; dialect.control.scanSeesBranches && at < end; at = afterToken(bytes, at)) {
    if (bytes[at] !== Token.THEN && bytes[at] !== Token.ELSE) continue;
    text.at = at + 1;
    return at;
  }
  text.at = firstToken(bytes, end);
  return end;
}
