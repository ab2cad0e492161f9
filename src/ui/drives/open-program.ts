/** Start and Load, each on the machine that the program is for. */
import { type DiskFile, findFile } from '../../engine/files/diskette.ts';
import type { MachineModel } from '../../engine/host.ts';
import { beforeSend, machine, onMachineEvent } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
import { attempt } from '../notices/attempt.ts';
import { dismissNotice, notify } from '../notices/notices.ts';
import { showPane } from '../panes/panes.ts';
import { changeMachine, MACHINE_NOTICE } from '../program/change-machine.ts';
import { nameForeign } from '../program/offer-machine.ts';
import { enterEdits } from '../program/sync.ts';
import { currentSession } from '../session/session.ts';
import { MODEL_NAMES } from '../settings/names.ts';
import { rememberChoice } from './file-choices.ts';
import { machineFor } from './file-machine.ts';
import { quotedPath } from './names.ts';
import type { PowerOn } from '../../engine/worker/protocol.ts';

/** Of the notice that offers to start a dropped program. */
export const DROPPED_NOTICE = 'dropped';

type Command = 'RUN' | 'LOAD';

/** The listing that the program in memory came from, and where it was last run. */
let opened: { drive: number; file: DiskFile; model: MachineModel; isLoading: boolean } | undefined;
let latestRequest = 0;

/** Types the command at the console, so that its errors, and the help that follows them, are the usual ones. */
export async function openProgram(command: Command, drive: number, name: string): Promise<void> {
  const request = ++latestRequest;
  showPane('console');
  dismissNotice(DROPPED_NOTICE);
  const file = findFile(await currentSession().drives.read(drive), name);
  if (!file) return machine.command(`${command} ${quotedPath(drive, { name })}`);
  const { model: earlier } = useMachine.getState();
  const { machine: model, foreign, by } = await machineFor(drive, file, earlier);
  if (request !== latestRequest) return;

  if (model !== earlier) {
    await enterEdits(true);
    const { image } = useMachine.getState();
    if (!(await changeMachine(model, ''))) return;
    const goBack = async (): Promise<unknown> => {
      if (by === 'format') return changeMachine(earlier, image);
      rememberChoice(drive, file, earlier);
      return openProgram(command, drive, name);
    };
    notify({
      key: MACHINE_NOTICE,
      text: `Changed to ${MODEL_NAMES[model]}.`,
      action: { label: `Back to ${MODEL_NAMES[earlier]}`, run: () => void attempt(goBack) },
    });
  }
  opened = by === 'format' ? undefined : { drive, file, model, isLoading: true };
  await machine.command(`${command} ${quotedPath(drive, file)}`);
  // A run is named by the note on its first error.
  if (foreign && command === 'LOAD') nameForeign(foreign);
}

/** To take a file's program to another machine, and run it there, is to choose that machine for the file. */
export function watchOpenedProgram(): void {
  useMachine.subscribe((now, before) => {
    if (opened && now.image !== before.image) opened.isLoading = false;
  });
  beforeSend(({ method, args }) => {
    const replaces =
      method === 'setProgram' || (method === 'changeModel' && (args[0] as PowerOn).program !== undefined);
    if (replaces) opened = undefined;
  });
  onMachineEvent(({ type }) => {
    if (type === 'programReplaced' && !opened?.isLoading) opened = undefined;
    const { model } = useMachine.getState();
    if (type !== 'programStarted' || !opened || opened.model === model) return;
    opened.model = model;
    rememberChoice(opened.drive, opened.file, model);
  });
}
