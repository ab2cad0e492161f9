import { Cursor } from '../compiler/cursor.ts';
import { BasicError, ErrorCode } from '../errors.ts';
import type { Name } from '../memory/names.ts';
import { endOfStatement, firstToken } from '../program/scan.ts';
import { Char } from '../program/tokens.ts';
import type { Runtime } from '../runtime.ts';

/** What a FOR finds when it looks ahead for its NEXT. */
export interface Pairing {
  /** The variables that were read on the way, all of which the original makes. */
  variables: Name[];
  /** The variable that the NEXT names. */
  named?: Name;
  /** The address after that variable, or after the bare NEXT. */
  closedAt: number;
  fault?: { code: ErrorCode; address: number };
}

/** The pairing of the FOR that ends at `forEnd`. Only a FOR or NEXT that starts a statement counts. */
export function pairingOf(rt: Runtime, forEnd: number): Pairing {
  let pairing = rt.code.pairings.get(forEnd);
  if (!pairing) rt.code.pairings.set(forEnd, (pairing = search(rt, forEnd)));
  return pairing;
}

function search({ memory: { bytes }, defaultTypes }: Runtime, forEnd: number): Pairing {
  const variables: Name[] = [];
  const text = new Cursor(bytes, forEnd, defaultTypes);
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
