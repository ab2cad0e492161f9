/** The entry points of the Intellec's monitor that a routine may call. */
import { Break, Control } from '../../console/keyboard.ts';
import type { RawTerminal } from '../../console/raw-terminal.ts';
import type { Host } from '../../host.ts';
import { A, B, C, CARRY, type Registers } from '../../i8080/registers.ts';
import { isInProm } from '../../memory/proms.ts';
import { hexAddress, stopRoutine } from '../../runtime/routine.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Firmware } from '../../runtime/system.ts';
import type { Task } from '../../task.ts';
import { say } from './system-line.ts';

const MONITOR_START = 0xf800;
const CONSOLE_INPUT = 0xf803;
/** The teletype as console, and the line printer as list device. */
const IO_CONFIGURATION = 0x81;
const LAST_FREE_BYTE = 0xf6bf;

interface Peripherals {
  host: Host;
  terminal: RawTerminal;
}

const SERVICES: Record<number, (cpu: Registers, peripherals: Peripherals) => void> = {
  0xf806: (cpu) => cpu.setCarry(CARRY), // RI: the reader is empty
  0xf809: (cpu, { terminal }) => terminal.put(cpu.bytes[C]), // CO
  0xf80c: (cpu, { host }) => host.punch?.(Uint8Array.of(cpu.bytes[C])), // PO
  0xf80f: (cpu, { host }) => host.printer?.(Uint8Array.of(cpu.bytes[C])), // LO
  0xf812: (cpu, { terminal }) => (cpu.bytes[A] = terminal.keyWaiting ? 0xff : 0), // CSTS
  0xf815: (cpu) => (cpu.bytes[A] = IO_CONFIGURATION), // IOCHK
  0xf818: () => undefined, // IOSET: the devices cannot be reassigned
  0xf81b: (cpu) => {
    // MEMCK
    cpu.bytes[B] = LAST_FREE_BYTE >> 8;
    cpu.bytes[A] = LAST_FREE_BYTE;
  },
};

const ISIS_ENTRY = 0x40;

/** A key as the monitor gives it. CONTROL-C stops the program, unless that deals with it. */
export function* monitorKey({ terminal, activity }: Runtime): Task<number> {
  const key = yield* terminal.key();
  if (key !== Control.C || terminal.passesControls) return key;
  if (activity === 'system') say(terminal, '^C\r\n');
  throw new Break();
}

/** The monitor, and whatever `callSystem` makes of a call at ISIS-II's entry. */
export function intellecFirmware(callSystem: Firmware['serve']): Firmware {
  return {
    holds: ({ memory, settings }, address, isAdrift) =>
      address >= MONITOR_START
        ? !isInProm(settings.proms, address)
        : address === ISIS_ENTRY && !isAdrift && !memory.bytes[address],
    *serve(rt, cpu) {
      if (cpu.pc === ISIS_ENTRY) yield* callSystem(rt, cpu);
      else if (cpu.pc === CONSOLE_INPUT) cpu.bytes[A] = yield* monitorKey(rt);
      else if (cpu.pc in SERVICES) SERVICES[cpu.pc](cpu, rt);
      else stopRoutine(`jumped to ${hexAddress(cpu.pc)}, where the monitor has no entry point`);
    },
  };
}
