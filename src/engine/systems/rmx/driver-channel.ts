import { concatBytes } from '../../bytes.ts';
import { Break } from '../../console/keyboard.ts';
import type { RawTerminal } from '../../console/raw-terminal.ts';
import { ErrorCode, fail } from '../../errors.ts';
import type { UserDriver } from '../../host.ts';
import type { Awaitable, Task } from '../../task.ts';
import type { Channel, Mode } from '../../files/channel.ts';
import type { DeviceContext } from '../isis/devices.ts';
import { BLOCK_SIZE } from '../../files/diskette.ts';
import { asDiskError } from '../../files/disk-error.ts';

/** `:L1:` on the RMX/80 machine, which the host's driver serves. */
export class DriverChannel implements Channel {
  readonly takesPartBuffers = true;
  private unread: Uint8Array = new Uint8Array();
  private readonly undelivered: Uint8Array[] = [];

  private constructor(
    private readonly driver: UserDriver,
    private readonly terminal: RawTerminal,
  ) {}

  static *open({ host, terminal }: DeviceContext, mode: Mode): Task<Channel> {
    const driver = host.userDriver ?? fail(ErrorCode.BadFileName, 'This machine has no driver for :L1:.');
    if (mode === 'R') fail(ErrorCode.BadFileMode);
    const channel = new DriverChannel(driver, terminal);
    yield* channel.ask(() => driver.open(mode === 'I' ? 'input' : 'output'));
    return channel;
  }

  *read(): Task<Uint8Array> {
    if (this.unread.length === 0) this.unread = yield* this.ask(() => this.driver.read());
    const bytes = this.unread.subarray(0, BLOCK_SIZE);
    this.unread = this.unread.subarray(bytes.length);
    return bytes;
  }

  write(bytes: Uint8Array): void {
    this.undelivered.push(bytes.slice());
  }

  *deliver(): Task {
    const bytes = concatBytes(this.undelivered.splice(0));
    if (bytes.length > 0) yield* this.ask(() => this.driver.write(bytes));
  }

  *close(): Task {
    yield* this.deliver();
    yield* this.ask(() => this.driver.close());
  }

  private *ask<T>(request: () => Awaitable<T>): Task<T> {
    try {
      return yield* this.terminal.wait(request());
    } catch (error) {
      throw error instanceof Break ? error : asDiskError(error, 'The :L1: driver');
    }
  }
}
