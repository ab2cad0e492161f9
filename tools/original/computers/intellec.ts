import { Attribute, withFile } from '../../../src/engine/files/diskette.ts';
import { A, B, C, CARRY } from '../../../src/engine/i8080/registers.ts';
import { readDisketteImage } from '../../../src/storage/images/read.ts';
import { writeDisketteImage } from '../../../src/storage/images/write.ts';
import { BenchError } from '../bench-error.ts';
import { type OriginalFile, originalFile } from '../files.ts';
import { Computer, Crash, hex } from './computer.ts';
import { DiskController } from './disk-controller.ts';

const MONITOR = 0xf800;
const Entry = { CI: 3, RI: 6, CO: 9, PO: 12, LO: 15, CSTS: 18, IOCHK: 21, IOSET: 24, MEMCK: 27 } as const;
const TOP_OF_MEMORY = 0xf6bf;
const BOOT_ADDRESS = 0x3000;
const DATA_DRIVES = 3;
const SYSTEM_FILES: readonly OriginalFile[] = ['isis.bin', 'isis.cli', 'isis.ov0', 'basic'];
const SYSTEM_ATTRIBUTES = Attribute.format | Attribute.system | Attribute.invisible;

/** A 64K Intellec with four double-density drives, which boots Intel's ISIS-II 4.3. The monitor is answered here. */
export class Intellec extends Computer {
  punch = '';
  private ioByte = 0x81;
  private readonly disks: DiskController;

  constructor() {
    super(MONITOR);
    const system = SYSTEM_FILES.map((name) => ({
      name: name.toUpperCase(),
      attributes: SYSTEM_ATTRIBUTES,
      data: originalFile(name),
    }));
    const diskettes = [system, ...Array.from({ length: DATA_DRIVES }, () => [])];
    this.disks = new DiskController(
      this.memory,
      diskettes.map((files) => writeDisketteImage(files)),
    );
  }

  /** The diskette is laid out anew, so no file may be open on it. */
  put(drive: number, name: string, data: Uint8Array): void {
    const { files } = readDisketteImage(this.image(drive));
    this.disks.images[drive] = writeDisketteImage(withFile(files, { name, data }));
  }

  files(drive: number): Map<string, Uint8Array> {
    const isSystem = (name: string): boolean => drive === 0 && SYSTEM_FILES.some((own) => own.toUpperCase() === name);
    const { files } = readDisketteImage(this.image(drive));
    return new Map(files.filter(({ name }) => !isSystem(name)).map(({ name, data }) => [name, data]));
  }

  /** With an empty command it stays at ISIS-II's prompt. */
  boot(command = 'BASIC'): string {
    // After a fatal error ISIS-II reads its sign-on from track 0.
    this.image(0).set(originalFile('isis.t0'));
    this.memory.set(originalFile('isis.t0'), BOOT_ADDRESS);
    this.cpu.pc = this.cpu.sp = BOOT_ADDRESS;
    this.type('');
    return this.type(`${command}\r`).text.replace(`${command}\r\n`, '');
  }

  protected answer(): 'waiting' | undefined {
    const { cpu } = this;
    const { bytes } = cpu;
    const character = String.fromCharCode(bytes[C]);
    switch (cpu.pc - MONITOR) {
      case Entry.CI: {
        const key = this.takeKey();
        if (key === undefined) return 'waiting';
        bytes[A] = key;
        break;
      }
      case Entry.RI:
        cpu.setCarry(CARRY);
        break;
      case Entry.CO:
        this.console += character;
        break;
      case Entry.PO:
        this.punch += character;
        break;
      case Entry.LO:
        this.printer += character;
        break;
      case Entry.CSTS:
        bytes[A] = this.interrupts.length ? 0xff : 0;
        break;
      case Entry.IOCHK:
        bytes[A] = this.ioByte;
        break;
      case Entry.IOSET:
        this.ioByte = bytes[C];
        break;
      case Entry.MEMCK:
        bytes[B] = TOP_OF_MEMORY >> 8;
        bytes[A] = TOP_OF_MEMORY & 0xff;
        break;
      default:
        throw new Crash(`a jump into the monitor at ${hex(cpu.pc)}`);
    }
    cpu.pc = cpu.pop();
    return undefined;
  }

  protected override input(port: number): number {
    return this.disks.input(port);
  }

  protected override output(port: number, byte: number): void {
    this.disks.output(port, byte);
  }

  protected snapshotSystem(): () => void {
    const { punch, ioByte } = this;
    const restoreDisks = this.disks.snapshot();
    return () => {
      Object.assign(this, { punch, ioByte });
      restoreDisks();
    };
  }

  private image(drive: number): Uint8Array {
    if (drive > DATA_DRIVES) throw new BenchError(`The Intellec has drives 0 to ${DATA_DRIVES}.`);
    return this.disks.images[drive];
  }
}
