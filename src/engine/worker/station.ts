import { BaudLine } from '../console/baud.ts';
import { BasicError } from '../errors.ts';
import type { Model } from '../execution/model.ts';
import type { Host, MachineModel, MachineOptions, RejectedLine } from '../host.ts';
import { Machine } from '../machine.ts';
import { loadModel } from '../machines/load.ts';
import { fromListing } from '../program/list.ts';
import type { Pause } from '../task.ts';
import { type Losses, type PageCalls, PANEL_PORT, type PowerOn } from './protocol.ts';
import { remoteDrives } from './remote-drives.ts';
import { Reporter } from './reporter.ts';
import { Scheduler } from './scheduler.ts';
import { UserTerminal } from './user-terminal.ts';

/** The longest that a key waits for a running program's attention. */
const SLICE_MS = 3;
/** Small pieces of a flood leave little for `Break in` to wait behind. */
const SLICE_BYTES = 2048;
const HEARTBEAT_MS = 2000;

/** A machine with everything that the page plugs into it, kept running. */
export class Station {
  machine: Machine;
  switches = 0;
  readonly line: BaudLine;
  readonly userTerminal: UserTerminal;
  readonly scheduler: Scheduler;
  private readonly reporter: Reporter;
  private readonly host: Host;

  constructor(private readonly page: PageCalls) {
    const wake = (): void => this.scheduler.wake();
    const reporter = (this.reporter = new Reporter((report) => page.report(report), wake));
    this.scheduler = new Scheduler(
      () => this.slice(),
      () => reporter.hasRoom && !this.line.isBusy,
    );
    this.line = new BaudLine(0, (bytes) => this.show(bytes), wake);
    this.userTerminal = new UserTerminal((bytes) => reporter.addOutput('userDriver', bytes));
    this.host = {
      write: (bytes) => this.line.send(bytes),
      printer: (bytes) => reporter.addOutput('printer', bytes),
      punch: (bytes) => reporter.addOutput('punch', bytes),
      onEvent: (event) => reporter.addEvent(event),
      drives: remoteDrives(page),
      keepFile: (drive, file) => page.keepFile(drive, file),
      userDriver: this.userTerminal,
      ports: {
        input: (port) => (port === PANEL_PORT ? this.switches : 0),
        output(port, value) {
          if (port === PANEL_PORT) reporter.status.lamps = value;
        },
      },
    };
    // Never run: it stands in until the page has said which machine it wants.
    this.machine = new Machine(this.host);
  }

  /** Gives nothing if the machine's code is not to be had. */
  async fetch(name: MachineModel): Promise<Model | undefined> {
    const heartbeat = setInterval(() => void this.page.isFetching(), HEARTBEAT_MS);
    const model = await loadModel(name).catch(() => undefined);
    clearInterval(heartbeat);
    return model;
  }

  async powerOn(options: PowerOn): Promise<boolean> {
    const model = await this.fetch(options.model);
    if (model) this.switchOn(options, model);
    return model !== undefined;
  }

  /** Between two BASICs the program goes as text, and so the page is first given it as it was. */
  async changeModel(options: PowerOn): Promise<Losses> {
    const model = await loadModel(options.model);
    await this.closeFiles();
    const { machine } = this;
    const image = machine.programImage();
    const fitsAsItIs = options.program === undefined && machine.model.dialect === model.dialect;
    if (!fitsAsItIs) await this.page.keepProgram(image, machine.model.name);
    const isProtected = options.program === undefined && machine.isProtected && !fitsAsItIs;
    const program = options.program ?? (fitsAsItIs ? image : machine.listing());
    const rejected = this.switchOn({ ...options, program }, model);
    const lines = typeof program === 'string' ? fromListing(program) : [];
    return { isProtected, lines: rejected.map(({ index, code }) => ({ number: parseInt(lines[index], 10), code })) };
  }

  private switchOn({ baud, program, ...options }: PowerOn, model: Model): RejectedLine[] {
    this.line.discard();
    this.line.setBaud(baud);
    this.machine = this.build({ ...options, liveKeyboard: true }, model);
    try {
      return program === undefined ? [] : this.machine.setProgram(program, { edit: true });
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      this.reporter.addEvent({ type: 'notice', text: `The program did not load: ${error.detail ?? error.message}` });
      return [];
    } finally {
      this.scheduler.runSlice();
    }
  }

  /** A link may ask for more memory than there is. Its program may well run without. */
  private build(options: MachineOptions, model: Model): Machine {
    try {
      return new Machine(this.host, options, model);
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      const text = 'The string space or top of memory that was asked for does not fit, so both are as usual.';
      this.reporter.addEvent({ type: 'notice', text });
      return new Machine(this.host, { ...options, stringSpace: undefined, memoryTop: undefined }, model);
    }
  }

  /** Replacing the program by itself stops it, and writes out what its files still hold. */
  private async closeFiles(): Promise<void> {
    if (this.machine.state === 'system') return;
    this.machine.setProgram(this.machine.programImage(), { edit: true });
    for (let pause = this.slice(); pause.reason === 'storage'; pause = this.slice()) await pause.done;
  }

  private slice(): Pause {
    const { machine, reporter } = this;
    // On a slow line a program must not get ahead of what it has printed.
    const pause = machine.run(SLICE_MS, this.line.isLimited ? 1 : SLICE_BYTES);
    if (pause.reason !== 'storage') this.userTerminal.abandonRead();
    reporter.status.pausedLine = pause.reason === 'breakpoint' ? pause.line : undefined;
    reporter.status.isUserDriverReading = this.userTerminal.isReading;
    reporter.flush(machine, pause.reason === 'key' || pause.reason === 'breakpoint');
    return pause;
  }

  private show(bytes: Uint8Array): void {
    this.reporter.addOutput('console', bytes);
    // A slow line delivers between slices.
    if (this.line.isLimited) this.reporter.flush(this.machine, false);
  }
}
