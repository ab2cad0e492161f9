import { atOnce } from '../../files/channel.ts';
import { Disks } from '../../files/disks.ts';
import { shortView } from '../../files/short-view.ts';
import { stopRoutine } from '../../runtime/routine.ts';
import type { System } from '../../runtime/system.ts';
import { openDevice } from '../isis/devices.ts';
import { intellecFirmware } from '../isis/monitor.ts';
import { openFile } from '../isis/open-file.ts';
import { formatPath, parsePath } from '../isis/path.ts';
import { DriverChannel } from './driver-channel.ts';

/** RMX/80 names files as ISIS-II does, but has no prompt of its own, and `:L1:` is a driver that the host supplies. */
export const RMX_80: System = {
  keyboard: { anyKeyResumes: false, handsOverLines: true },
  files: (rt) => ({
    disks: new Disks(shortView(rt.drives), formatPath),
    parsePath,
    formatPath,
    open: (opening) => openFile(rt.files, opening),
    openDevice: (name, mode, isInUse) =>
      name === 'L1' ? DriverChannel.open(rt, mode) : atOnce(openDevice(rt, name, mode, isInUse)),
    hasSlowDevices: true,
  }),
  firmware: intellecFirmware(() => stopRoutine('called ISIS-II at 0040H. Under RMX/80 only the monitor can be called')),
  startsFromProm: true,
};
