/** Keeps a machine running behind the client: starts it, passes on its reports, and replaces it if it dies. */
import { withLongName } from '../../engine/files/short-view.ts';
import { shallow } from 'zustand/vanilla/shallow';
import type { PageCalls, Report, WorkerCalls } from '../../engine/worker/protocol.ts';
import { serveDrives } from '../../engine/worker/remote-drives.ts';
import { feedRolls } from './rolls.ts';
import { dismissNotice, notify } from '../notices/notices.ts';
import { borrowProms, loadProms } from './proms.ts';
import { useSettings } from '../settings/settings.ts';
import type { Session } from '../session/session.ts';
import { announceEvent, beforeSend, connectMachine, machine, type MachineCall } from './client.ts';
import { liveSettings } from './live-settings.ts';
import { recordReport, useMachine } from './store.ts';
import { WorkerLink } from './worker-link.ts';
import { powerOnOptions } from './power-on.ts';
import { MODEL_NAMES } from '../settings/names.ts';
import type { MachineModel } from '../../engine/host.ts';
import type { KeptProgram } from '../../storage/browser/kept.ts';

type Show = (bytes: Uint8Array, report?: Report) => Promise<void>;

/** What these calls set must hold for the next machine too. */
const LASTING_CALLS: readonly (keyof WorkerCalls)[] = ['setBreakpoints', 'setProfiling', 'setSwitches'];
/** This many deaths in a row, each soon after the last, and it is left to the person to try again. */
const MOST_QUICK_DEATHS = 3;
const QUICK_DEATH_MS = 5000;
const NOTICE_KEY = 'worker';

/** Resolves when the sign-on is on the screen, or when it is clear that there will be none. */
export function startMachine(session: Session, show: Show): Promise<void> {
  useMachine.setState({ model: session.model });
  if (session.kind === 'own') loadProms();
  else borrowProms(session.options);
  return new Promise((resolve) => new Supervisor(session, show, resolve).start(session.run));
}

class Supervisor {
  private link!: WorkerLink;
  private readonly lastingCalls = new Map<string, MachineCall>();
  private startedAt = 0;
  private quickDeaths = 0;

  constructor(
    private readonly session: Session,
    private readonly show: Show,
    private readonly onUp: () => void,
  ) {
    beforeSend((call) => LASTING_CALLS.includes(call.method) && this.lastingCalls.set(call.method, call));
    useSettings.subscribe((now, before) => {
      if (!shallow(liveSettings(now), liveSettings(before))) void machine.configure(liveSettings(now));
    });
  }

  start(run = false): void {
    this.startedAt = performance.now();
    const served: Omit<PageCalls, 'holdsLock'> = {
      ...serveDrives(this.session.drives),
      keepFile: async (drive, seen) => {
        const file = withLongName(await this.session.drives.read(drive), seen);
        await this.session.shelf.keep({ kind: 'file', cause: 'replaced', drive, file });
      },
      keepProgram: (program, model) => this.keepProgram(program, model, 'machine'),
      report: (report) => this.receive(report),
      isFetching: () => {},
    };
    const link = (this.link = new WorkerLink(served, () => this.recover()));
    const { isReady, image, model } = useMachine.getState();
    const options = powerOnOptions(model, isReady ? image : this.session.program);
    void link.send({ method: 'powerOn', args: [options] }).then((isOn) => isOn || this.reportUnfetched());
    this.repeatLastingCalls();
    if (run) void link.send({ method: 'command', args: ['RUN'] });
    connectMachine((call) => {
      const answer = link.send(call);
      if (call.method === 'changeModel') this.repeatLastingCalls();
      return answer;
    });
  }

  private repeatLastingCalls(): void {
    for (const call of this.lastingCalls.values()) void this.link.send(call);
  }

  private keepProgram(program: Uint8Array, model: MachineModel, cause: KeptProgram['cause']): Promise<void> {
    return this.session.shelf.keep({ kind: 'program', cause, program, model });
  }

  private async receive(report: Report): Promise<void> {
    const { output, events, program, status } = report;
    for (const event of events) {
      if (event.type === 'programReplaced') void this.keepProgram(event.previous, status.model, event.cause);
      else if (event.type === 'notice') notify({ text: event.text });
      announceEvent(event);
    }
    if (program) this.session.saveProgram(program.image, status.model);
    const shown = output.console && this.show(output.console, report);
    feedRolls(output);
    recordReport(report);
    await shown;
    this.onUp();
  }

  private recover(): void {
    this.onUp();
    this.quickDeaths = performance.now() - this.startedAt < QUICK_DEATH_MS ? this.quickDeaths + 1 : 0;
    if (!this.link.hasStarted) return this.giveUp('BASIC could not be fetched. Check the connection.');
    if (this.quickDeaths >= MOST_QUICK_DEATHS) return this.giveUp('BASIC keeps stopping. Your program is kept.');
    const text = 'BASIC stopped unexpectedly and has been restarted with your program. Its variables are lost.';
    notify({ key: NOTICE_KEY, tone: 'problem', text });
    void this.show(Uint8Array.of(13, 10));
    this.start();
  }

  /** A browser remembers a failed fetch until it reloads. */
  private reportUnfetched(): void {
    this.link.close();
    this.onUp();
    const name = MODEL_NAMES[useMachine.getState().model];
    const text = `${name} could not be fetched. Check the connection. Your program is kept.`;
    notify({ key: NOTICE_KEY, tone: 'problem', text, action: { label: 'Try again', run: () => location.reload() } });
  }

  private giveUp(text: string): void {
    const run = (): void => {
      dismissNotice(NOTICE_KEY);
      this.start();
    };
    notify({ key: NOTICE_KEY, tone: 'problem', text, action: { label: 'Try again', run } });
  }
}
