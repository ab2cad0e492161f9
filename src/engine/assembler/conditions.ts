import { refuse } from './faults.ts';
import type { Token } from './lexer.ts';

interface OpenIf {
  line: number;
  token: Token;
  isOuterActive: boolean;
  hasElse: boolean;
}

/** The IFs that are open, and whether lines are being assembled or passed over. */
export class Conditions {
  isActive = true;
  private readonly open: OpenIf[] = [];

  get innermost(): OpenIf | undefined {
    return this.open.at(-1);
  }

  begin(line: number, token: Token, holds: boolean): void {
    this.open.push({ line, token, isOuterActive: this.isActive, hasElse: false });
    this.isActive &&= holds;
  }

  otherwise(token: Token): void {
    const open = this.innermost ?? refuse(token, 'ELSE has no IF.');
    if (open.hasElse) refuse(token, `The IF in line ${open.line} already has an ELSE.`);
    open.hasElse = true;
    this.isActive = open.isOuterActive && !this.isActive;
  }

  end(token: Token): void {
    this.isActive = (this.open.pop() ?? refuse(token, 'ENDIF has no IF.')).isOuterActive;
  }
}
