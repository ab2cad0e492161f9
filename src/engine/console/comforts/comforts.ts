import { Char, upperCase } from '../../characters.ts';
import { toListing } from '../../program/list.ts';
import type { Program } from '../../program/program.ts';
import type { Syntax } from '../../program/syntax.ts';
import type { Keyboard } from '../keyboard.ts';
import type { TypingListener } from '../typing-events.ts';
import { expectsCapitals } from './capitals.ts';
import { History } from './history.ts';
import type { EditableLine } from './line-cursor.ts';
import { LineInHand } from './line-in-hand.ts';
import type { LineKeys } from './line-keys.ts';

interface Surroundings {
  readonly settings: { comforts: boolean; capitals: boolean };
  readonly activity: string;
  readonly dialect: Syntax;
  readonly keyboard: Keyboard;
  readonly program: Program;
  readonly host: TypingListener;
}

/** What makes typing easier than it was. With the settings off, it changes nothing. */
export class Comforts {
  /** Commands, a program's replies and the system's commands are each recalled where they were typed. */
  private readonly histories: Record<string, History> = {};
  private judged = { revision: -1, expectsCapitals: false };

  constructor(private readonly machine: Surroundings) {}

  keysFor(line: EditableLine): LineKeys {
    const { keyboard, activity, settings, host } = this.machine;
    const history = (this.histories[activity] ??= new History());
    const inHand = new LineInHand(line, history);
    return {
      *next() {
        for (;;) {
          const pressed = yield* keyboard.lineKey();
          if (typeof pressed !== 'number' && pressed !== 'delete' && !settings.comforts) continue;
          const key = inHand.take(typeof pressed === 'number' ? pressed & 0x7f : pressed);
          if (key === Char.return && settings.comforts) {
            history.remember(line.text);
            if (activity === 'command') host.onEvent?.({ type: 'commandTyped', text: line.text });
          }
          if (key !== undefined) return key;
        }
      },
    };
  }

  /** A key as whatever has asked for it should get it. */
  adapt(key: number): number {
    const { settings, activity, program } = this.machine;
    if (!settings.capitals || activity !== 'running' || upperCase(key) === key) return key;
    const { revision } = program;
    if (revision !== this.judged.revision) {
      this.judged = { revision, expectsCapitals: expectsCapitals(toListing(this.machine.dialect, program.lines())) };
    }
    return this.judged.expectsCapitals ? upperCase(key) : key;
  }
}
