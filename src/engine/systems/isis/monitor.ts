/** The entry points of the Intellec's monitor that a routine may call. */
import { Break, Control } from '../../console/keyboard.ts';
import type { RawTerminal } from '../../console/raw-terminal.ts';
import type { Host } from '../../host.ts';
import { A, B, C, CARRY, type Registers } from '../../i8080/registers.ts';
import { isInProm } from '../../memory/proms.ts';
import { hexAddress, processorOf, runUntil, stopRoutine } from '../../runtime/routine.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Firmware } from '../../runtime/system.ts';
import type { Task } from '../../task.ts';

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

/** Does the work of the entry point at which the processor stands, short of returning. False if there is none. */
function* callMonitor(cpu: Registers, peripherals: Peripherals): Task<boolean> {
  if (cpu.pc !== CONSOLE_INPUT) {
    SERVICES[cpu.pc]?.(cpu, peripherals);
    return cpu.pc in SERVICES;
  }
  cpu.bytes[A] = yield* peripherals.terminal.key();
  if (cpu.bytes[A] === Control.C) throw new Break();
  return true;
}

const ISIS_ENTRY = 0x40;

const ISIS_EXIT = 9;

/** In ISIS-II's own memory, below any program. */
const PROGRAM_STACK = 0x3000;

/** Runs a main program until it returns, restarts the system or asks ISIS-II to exit. */
export function runProgram(rt: Runtime, address: number): Task {
  const cpu = processorOf(rt);
  cpu.sp = PROGRAM_STACK;
  cpu.push(0);
  cpu.pc = address;
  return runUntil(rt, cpu, () => cpu.pc === 0 || (cpu.pc === ISIS_ENTRY && cpu.bytes[C] === ISIS_EXIT));
}

export const INTELLEC_FIRMWARE: Firmware = {
  holds: ({ memory, settings }, address, isAdrift) =>
    address >= MONITOR_START
      ? !isInProm(settings.proms, address)
      : address === ISIS_ENTRY && !isAdrift && !memory.bytes[address],
  *serve(rt, cpu) {
    if (cpu.pc === ISIS_ENTRY) stopRoutine('called ISIS-II at 0040H. Only the monitor can be called here');
    if (!(yield* callMonitor(cpu, rt)))
      stopRoutine(`jumped to ${hexAddress(cpu.pc)}, where the monitor has no entry point`);
  },
};
