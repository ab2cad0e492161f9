import { BasicError, ErrorCode } from '../../engine/errors.ts';

/** The browser's storage failed, as opposed to a diskette's own rules. BASIC sees a disk error. */
export class StorageFault extends BasicError {
  constructor(
    readonly kind: 'full' | 'refused' | 'failed' | 'unknown format',
    override readonly detail: string,
  ) {
    super(kind === 'full' ? ErrorCode.DiskFull : ErrorCode.DiskIo, detail);
  }
}

/** Whether the page may store nothing at all. Only then does what cannot be read count as empty. */
export function isRefusal(error: unknown): boolean {
  return error instanceof StorageFault && error.kind === 'refused';
}

export function faultOf(error: DOMException): StorageFault {
  return error.name === 'QuotaExceededError'
    ? new StorageFault('full', "The browser's storage is full.")
    : new StorageFault('failed', `The browser's storage failed (${error.name}).`);
}
