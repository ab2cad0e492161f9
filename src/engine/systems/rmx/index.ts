import { stopRoutine } from '../../runtime/routine.ts';
import type { System } from '../../runtime/system.ts';
import { intellecFiles } from '../isis/file-rules.ts';
import { intellecFirmware } from '../isis/monitor.ts';
import { DriverChannel } from './driver-channel.ts';

/** RMX/80 names files as ISIS-II does, but has no prompt of its own, and `:L1:` is a driver that the host supplies. */
export const RMX_80: System = {
  keyboard: { anyKeyResumes: false, handsOverLines: true },
  files(rt) {
    const usual = intellecFiles(rt);
    return {
      ...usual,
      openDevice: (name, mode, isInUse) =>
        name === 'L1' ? DriverChannel.open(rt, mode) : usual.openDevice(name, mode, isInUse),
      hasSlowDevices: true,
    };
  },
  firmware: intellecFirmware(() => stopRoutine('called ISIS-II at 0040H. Under RMX/80 only the monitor can be called')),
  startsFromProm: true,
};
