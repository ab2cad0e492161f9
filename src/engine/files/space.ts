import { ErrorCode, fail } from '../errors.ts';
import { type Allocator, Draft } from './draft.ts';
import type { DiskFile } from './diskette.ts';

interface Account {
  drive: number;
  /** The blocks promised to a draft, and those that the diskette's map shows as its own. */
  claimed: number;
  mapped: number;
}

/**
 * Shares each drive's free blocks among the drafts on it. ISIS-II holds one diskette's map in memory and writes it back
 * only now and then, so DSKF lags behind what open files have taken.
 */
export class Space {
  /** For each drive, the blocks that its closed files leave. */
  private readonly spare: number[] = [];
  private readonly accounts = new Map<Draft, Account>();
  private driveInMemory = 0;

  setSpare(drive: number, blocks: number): void {
    this.spare[drive] = blocks;
  }

  /** What DSKF gives. */
  mappedFree(drive: number): number {
    return Math.max(0, this.left(drive, 'mapped'));
  }

  /** `freed` is what the file that it will replace takes now. */
  startDraft(drive: number, file: DiskFile, freed: number): Draft {
    this.spare[drive] += freed;
    const account = { drive, claimed: 0, mapped: 0 };
    const allocator: Allocator = {
      claim: (blocks) => {
        if (blocks - account.claimed > this.left(drive, 'claimed')) fail(ErrorCode.DiskFull);
        account.claimed = Math.max(account.claimed, blocks);
      },
      takingDataBlock: () => {
        if (drive !== this.driveInMemory) this.writeMap();
        this.driveInMemory = drive;
      },
      wrotePointerBlock: () => this.writeMap(),
    };
    const draft = new Draft(file, allocator);
    account.claimed = account.mapped = draft.blocksTaken;
    this.accounts.set(draft, account);
    return draft;
  }

  endDraft(draft: Draft): void {
    const account = this.accounts.get(draft);
    if (account) this.spare[account.drive] -= draft.blocksTaken;
    this.accounts.delete(draft);
    this.writeMap();
  }

  writeMap(): void {
    for (const [draft, account] of this.accounts) account.mapped = draft.blocksTaken;
  }

  private left(drive: number, measure: 'claimed' | 'mapped'): number {
    let left = this.spare[drive];
    for (const account of this.accounts.values()) if (account.drive === drive) left -= account[measure];
    return left;
  }
}
