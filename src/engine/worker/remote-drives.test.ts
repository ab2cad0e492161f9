import { expect, it } from 'vitest';
import { toBytes } from '../bytes.ts';
import { ErrorCode, fail } from '../errors.ts';
import { type Diskette, type Drives, filesOf, withFile } from '../files/diskette.ts';
import { MemoryDrives } from '../files/memory-drives.ts';
import { Channel, remote } from './channel.ts';
import { remoteDrives, serveDrives } from './remote-drives.ts';

function overMessages(drives: Drives): Drives {
  const { port1, port2 } = new MessageChannel();
  new Channel(port1, serveDrives(drives), () => {});
  const worker = new Channel(port2, {}, () => {});
  return remoteDrives(remote<ReturnType<typeof serveDrives>>((method, args) => worker.call(method, args)));
}

const adding = (name: string) => (diskette: Diskette) => withFile(diskette, { name, data: toBytes(name) });

it('loses neither of two changes that were made from the same diskette', async () => {
  const drives = new MemoryDrives();
  await Promise.all([overMessages(drives).update(0, adding('ONE')), overMessages(drives).update(0, adding('TWO'))]);
  expect(
    filesOf(drives.read(0))
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['ONE', 'TWO']);
});

it("brings a drive's refusal back as the BASIC error that it was", async () => {
  const full = overMessages({ read: () => [], update: () => fail(ErrorCode.DiskFull, 'No room.') });
  await expect(full.update(0, adding('ONE'))).rejects.toMatchObject({ code: ErrorCode.DiskFull, detail: 'No room.' });
});
