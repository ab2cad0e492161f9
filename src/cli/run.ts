import { ErrorCode } from '../engine/errors.ts';
import { isIntelModel } from '../engine/host.ts';
import type { RunOptions, RunResult } from '../library/options.ts';
import { runConsole, runProgram } from '../library/run.ts';
import { importProgram, MOST_IMPORT_BYTES } from '../storage/listing/import.ts';
import { describeForeign, machineAdviser } from './advice.ts';
import type { RunArguments } from './arguments.ts';
import { StandardConsole } from './console/standard-console.ts';
import { openDevices } from './devices.ts';
import { mountDrives } from './drives/mount.ts';
import { aboutFile, readAtMost, withPath } from './host-files.ts';
import { readSegments } from './proms.ts';
import { ExitCode, report } from './report.ts';

/** Runs a program or the console, and gives the exit status. */
export async function run(args: RunArguments): Promise<number> {
  const { file, isInteractive } = args;
  const { model } = args.machine;
  const source = file === undefined ? undefined : aboutFile(file, () => readAtMost(file, MOST_IMPORT_BYTES));
  const equipment = {
    proms: args.promFiles.flatMap(readSegments),
    routines: args.routineFiles.flatMap(readSegments),
    drives: mountDrives(args.mounts, model !== undefined && model !== 'auto' && !isIntelModel(model)),
    ...openDevices(args.devices),
  };
  const console = new StandardConsole(args);
  const options: RunOptions = {
    ...args.machine,
    ...equipment,
    ...console.options,
    exactText: args.isRaw,
    onNotice: report,
    onAdvice: args.isRaw ? undefined : machineAdviser(),
  };
  if (isInteractive && console.isLive) report('CONTROL-D leaves.');
  try {
    if (source && !args.isRaw) await reportForeign(source);
    const result = await (source && !isInteractive ? runProgram(source, options) : runConsole(options, source));
    return console.stoppedWith ?? (isInteractive ? ExitCode.ok : conclude(result));
  } catch (error) {
    throw file === undefined ? error : withPath(file, error);
  } finally {
    console.close();
  }
}

async function reportForeign(source: Uint8Array): Promise<void> {
  const { program } = importProgram(source);
  if (typeof program !== 'string') return;
  const foreign = (await import('../engine/machines/foreign.ts')).foreignBasicOf(program.split('\n'));
  if (foreign) report(describeForeign(foreign));
}

function conclude(result: RunResult): number {
  if (result.outcome === 'ended') return ExitCode.ok;
  if (result.outcome === 'interrupted') return ExitCode.interrupted;
  if (result.outcome === 'outOfInput') report('The program wants input, but standard input has ended.');
  else if (result.code === ErrorCode.OutOfStringSpace) {
    report('BASIC-80 gives strings 100 bytes unless a CLEAR sets more. Try --string-space 2000.');
  }
  return ExitCode.basicError;
}
