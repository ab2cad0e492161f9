import { compileCold } from '../compiler/cold-code.ts';
import type { Basic } from '../compiler/dialect.ts';
import { RUN_COLD } from '../compiler/hot-context.ts';
import { BasicError } from '../errors.ts';
import { isStatementStart } from '../program/entry-points.ts';
import type { ColdCode, Entrance } from '../runtime/compiled.ts';
import type { Ending } from '../runtime/endings.ts';
import type { Task } from '../task.ts';
import { declareUpTo } from './declarations.ts';
import { statesOf } from './pace.ts';
import { Thermostat } from './thermostat.ts';

/** How many statements run cold between looks at the clock. */
const COLD_TURN = 200;

/** Runs from a statement until control returns to the command level. Errors that no handler traps are thrown. */
export function* execute(rt: Basic, start: number): Task<Ending> {
  const { code, memory, debug } = rt;
  const thermostat = new Thermostat(rt);
  const compile = (address: number): ColdCode => compileCold(rt, address);
  let turn = COLD_TURN;
  let isEnteringHandler = false;
  let hasStarted = false;
  let mustRunCold = false;
  // A short command is not parted from its start by a pause, in which the host might give another.
  rt.attention = rt.keyboard.breakRequested || rt.keyboard.held || rt.screen.isDue;
  for (let address = start; ;) {
    try {
      if (address < 0) return address as Ending;
      if (isStatementStart(memory.bytes, address)) {
        if (!hasStarted && address >= memory.programStart) hasStarted = announceStart(rt);
        rt.at = address;
        if (--turn < 0 || rt.attention) {
          turn = COLD_TURN;
          yield* attend(rt);
        }
        // The original makes no stop between an error and its handler's first statement.
        if (address > rt.declaredTo && !isEnteringHandler) yield* declareUpTo(rt, address);
        isEnteringHandler = false;
      }

      const cold = code.existing(address) ?? code.add(address, compile);
      rt.at = cold.statement;
      const isObserved = rt.isTracing || debug.isWatching || rt.settings.paced;
      const entrance: Entrance | undefined = isObserved || mustRunCold ? undefined : entranceAt(rt, cold);
      if (isObserved) {
        yield* observe(rt, cold);
      } else if (entrance) {
        address = entrance.run();
        if (code.deferred.length > 0) address = code.runDeferred(address);
        mustRunCold = address >= RUN_COLD;
        if (mustRunCold) address -= RUN_COLD;
        turn -= COLD_TURN / 4;
        continue;
      } else {
        thermostat.note(cold);
      }

      mustRunCold = false;
      cold.hasRun = true;
      const next = cold.run();
      address = typeof next === 'number' ? next : yield* next;
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      code.runDeferred(0);
      address = rt.trap.catch(error);
      isEnteringHandler = true;
      mustRunCold = false;
    }
  }
}

function entranceAt({ code, stack, memory }: Basic, { entrances }: ColdCode): Entrance | undefined {
  for (const entrance of entrances) {
    if (entrance.epoch === code.epoch && memory.stackRoom > entrance.stackRoom && stack.endsWith(entrance.frames))
      return entrance;
  }
  return undefined;
}

function announceStart(rt: Basic): true {
  rt.endedAt = undefined;
  rt.host.onEvent?.({ type: 'programStarted' });
  return true;
}

function* attend(rt: Basic): Task {
  rt.attention = false;
  yield* rt.terminal.breakPoint();
}

/** TRON, the debugger, the profiler and the pace all need to see each statement, and so keep to cold code. */
function* observe(rt: Basic, cold: ColdCode): Task {
  if (rt.debug.isWatching) yield* rt.debug.visit(cold);
  if (rt.isTracing && cold.startsLine !== undefined) rt.screen.write(`[${cold.startsLine}]`);
  if (rt.settings.paced && rt.clock.spend((cold.states ??= statesOf(rt, cold)))) {
    yield* rt.clock.sleep();
    rt.attention = true;
  }
}
