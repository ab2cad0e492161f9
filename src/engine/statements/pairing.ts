import { Char } from '../characters.ts';
import { BasicError, ErrorCode } from '../errors.ts';
import type { Name } from '../memory/names.ts';
import { Cursor } from '../program/cursor.ts';
import { endOfStatement, firstToken } from '../program/scan.ts';
import type { Pairing } from '../runtime/compiled.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** The pairing of the FOR that ends at `forEnd`. Only a FOR or NEXT that starts a statement counts. */
export function pairingOf(rt: Runtime, forEnd: number): Pairing {
  let pairing = rt.code.pairings.get(forEnd);
  if (!pairing) rt.code.pairings.set(forEnd, (pairing = search(rt, forEnd)));
  return pairing;
}

function search(rt: Runtime, forEnd: number): Pairing {
  const { bytes } = rt.memory;
  const variables: Name[] = [];
  const text = new Cursor(rt, forEnd);
  const failure = (code: ErrorCode, address: number): Pairing => ({ variables, closedAt: 0, fault: { code, address } });
  for (let openLoops = 1; ;) {
    const statement = endOfStatement(bytes, text.at);
    text.at = firstToken(bytes, statement);
    if (text.at < 0) return failure(ErrorCode.ForWithoutNext, forEnd - 1);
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
