import type { MachineSettings, MachineState } from '../../host.ts';
import { toListing } from '../../program/list.ts';
import type { Program } from '../../program/program.ts';
import { upperCase } from '../../program/tokens.ts';
import type { Keyboard } from '../keyboard.ts';
import { expectsCapitals } from './capitals.ts';
import { History } from './history.ts';
import type { EditableLine } from './line-cursor.ts';
import { ComfortableKeys, type LineKeys } from './line-keys.ts';

interface Surroundings {
  readonly settings: Pick<MachineSettings, 'comforts' | 'capitals'>;
  readonly activity: MachineState;
  readonly keyboard: Keyboard;
  readonly program: Program;
}

/** What makes typing easier than it was. With the settings off, it changes nothing. */
export class Comforts {
  /** Commands, a program's replies and the system's commands are each recalled where they were typed. */
  private readonly histories: Partial<Record<MachineState, History>> = {};
  private judged = { revision: -1, expectsCapitals: false };

  constructor(private readonly machine: Surroundings) {}

  keysFor(line: EditableLine): LineKeys {
    const { keyboard, activity, settings } = this.machine;
    const history = (this.histories[activity] ??= new History());
    return new ComfortableKeys(keyboard, line, history, () => settings.comforts);
  }

  /** A key as whatever has asked for it should get it. */
  adapt(key: number): number {
    const { settings, activity, program } = this.machine;
    if (!settings.capitals || activity !== 'running' || upperCase(key) === key) return key;
    const { revision } = program;
    if (revision !== this.judged.revision) {
      this.judged = { revision, expectsCapitals: expectsCapitals(toListing(program.lines())) };
    }
    return this.judged.expectsCapitals ? upperCase(key) : key;
  }
}
