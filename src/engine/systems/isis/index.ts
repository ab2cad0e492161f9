import { atOnce } from '../../files/channel.ts';
import { Disks } from '../../files/disks.ts';
import { shortView } from '../../files/short-view.ts';
import type { System } from '../../runtime/system.ts';
import { openDevice } from './devices.ts';
import { INTELLEC_FIRMWARE } from './monitor.ts';
import { openFile } from './open-file.ts';
import { formatPath, parsePath } from './path.ts';
import { runShell } from './shell.ts';

export const ISIS_II: System = {
  keyboard: { anyKeyResumes: true, handsOverLines: false },
  files: (rt) => ({
    disks: new Disks(shortView(rt.drives), formatPath),
    parsePath,
    formatPath,
    open: (opening) => openFile(rt.files, opening),
    openDevice: (name, mode, isInUse) => atOnce(openDevice(rt, name, mode, isInUse)),
    hasSlowDevices: false,
  }),
  firmware: INTELLEC_FIRMWARE,
  startsFromProm: false,
  shell: runShell,
};
