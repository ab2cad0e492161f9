import { atOnce } from '../../files/channel.ts';
import { Disks } from '../../files/disks.ts';
import type { FileRules } from '../../files/file-system.ts';
import { shortView } from '../../files/short-view.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { openDevice } from './devices.ts';
import { openFile } from './open-file.ts';
import { formatPath, parsePath } from './path.ts';

/** The Intellec's drives and devices. */
export function intellecFiles(rt: Runtime): FileRules {
  return {
    disks: new Disks(shortView(rt.drives), formatPath),
    parsePath,
    formatPath,
    open: (opening) => openFile(rt.files, opening),
    openDevice: (name, mode, isInUse) => atOnce(openDevice(rt, name, mode, isInUse)),
    hasSlowDevices: false,
  };
}
