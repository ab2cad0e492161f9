import { atOnce } from '../../files/channel.ts';
import { shortView } from '../../files/short-view.ts';
import type { System } from '../../runtime/system.ts';
import { openDevice } from '../isis/devices.ts';
import { INTELLEC_FIRMWARE } from '../isis/monitor.ts';
import { formatPath, parsePath } from '../isis/path.ts';
import { DriverChannel } from './driver-channel.ts';

/** RMX/80 names files as ISIS-II does, but has no prompt of its own, and `:L1:` is a driver that the host supplies. */
export const RMX_80: System = {
  keyboard: { anyKeyResumes: false, handsOverLines: true },
  files: (rt) => ({
    viewOf: shortView,
    parsePath,
    formatPath,
    openDevice: (name, mode, isInUse) =>
      name === 'L1' ? DriverChannel.open(rt, mode) : atOnce(openDevice(rt, name, mode, isInUse)),
    hasSlowDevices: true,
  }),
  firmware: INTELLEC_FIRMWARE,
  startsFromProm: true,
};
