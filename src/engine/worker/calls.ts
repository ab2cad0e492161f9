import { Control } from '../console/keyboard.ts';
import { editLines } from './edit-lines.ts';
import type { WorkerCalls } from './protocol.ts';
import type { Station } from './station.ts';
import { Turns } from './turns.ts';

/** The worker's side of the protocol. */
export function workerCalls(station: Station): WorkerCalls {
  const { line, scheduler } = station;
  const turns = new Turns();

  /** For a call that the machine takes up in its own time, behind whatever it has still to print. */
  function waking<Args extends unknown[], Result>(act: (...args: Args) => Result): (...args: Args) => Result {
    return (...args) => {
      const result = act(...args);
      scheduler.wake();
      return result;
    };
  }

  /** For a call that must act at once, even in a flood. */
  function urgent<Args extends unknown[], Result>(act: (...args: Args) => Result): (...args: Args) => Result {
    return (...args) => {
      const result = act(...args);
      scheduler.runSlice();
      return result;
    };
  }

  const inTurn: Omit<WorkerCalls, 'powerOn'> = {
    fetchModel: async (model) => (await station.fetch(model)) !== undefined,
    async changeModel(options) {
      turns.shut();
      const losses = await station.changeModel(options);
      turns.open();
      return losses;
    },
    press(keys) {
      station.machine.press(keys);
      if (!keys.includes(Control.C) && !keys.includes(Control.O)) return scheduler.wake();
      line.discard();
      scheduler.runSlice();
    },
    pressCursorKey: waking((key, sends) => station.machine.pressCursorKey(key, sends)),
    configure: waking(({ baud, ...settings }) => {
      station.machine.configure(settings);
      if (baud !== undefined) line.setBaud(baud);
    }),
    restart: urgent(() => {
      line.discard();
      station.machine.restart();
    }),
    command: urgent((text) => station.machine.command(text)),
    setProgram: urgent((program, options) => station.machine.setProgram(program, options)),
    loadSegments: urgent((segments) => station.machine.loadSegments(segments)),
    editLines: urgent((edits, interrupt) =>
      editLines(station.machine, edits, interrupt) ? station.machine.listing() : undefined,
    ),
    start: urgent(() => station.machine.start()),
    resume: urgent((how) => station.machine.resume(how)),
    setVariable: waking((variable, text) => station.machine.setVariable(variable, text)),
    setSwitches: waking((switches) => void (station.switches = switches)),
    sendToUserDriver: (bytes) => station.userTerminal.receive(bytes),
    setBreakpoints: (lines) => station.machine.setBreakpoints(lines),
    setProfiling: (isOn) => station.machine.setProfiling(isOn),
    programImage: () => station.machine.programImage(),
    listing: () => station.machine.listing(),
    inspect: () => station.machine.inspect(),
    consoleSetup: () => station.machine.consoleSetup(),
    memorySnapshot: () => station.machine.memorySnapshot(),
    profile: () => station.machine.profile(),
  };

  return {
    ...turns.around(inTurn),
    async powerOn(options) {
      const isOn = await station.powerOn(options);
      if (isOn) turns.open();
      return isOn;
    },
  };
}
