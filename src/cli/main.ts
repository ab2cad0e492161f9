import { statSync } from 'node:fs';
import { version } from '../../package.json';
import { BasicError } from '../engine/errors.ts';
import { parseRunArguments } from './arguments.ts';
import { HELP } from './help.ts';
import { baprom } from './proms.ts';
import { CommandError, ExitCode, report } from './report.ts';
import { run } from './run.ts';

/** Does what the command line asks, and gives the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    if (args.includes('--help') || args.includes('-h')) process.stdout.write(HELP);
    else if (args.includes('--version') || args.includes('-v')) process.stdout.write(`${version}\n`);
    else if (args[0] === 'serve') await (await import('./serve.ts')).serve(args.slice(1));
    else if (args[0] === 'baprom') baprom(args.slice(1));
    else if (namesProgram(args)) return await run(parseRunArguments(args));
    else if (args[0] === 'asm') return await (await import('./asm.ts')).asm(args.slice(1));
    else if (args[0] === 'check') return (await import('./check.ts')).check(args.slice(1));
    else if (args[0] === 'list') return await (await import('./list.ts')).list(args.slice(1));
    else return await run(parseRunArguments(args));
    return ExitCode.ok;
  } catch (error) {
    if (error instanceof BasicError)
      report(error.detail ?? `${error.message}: the program and the options given do not fit together.`);
    else if (error instanceof CommandError) report(error.message);
    else throw error;
    return ExitCode.cannotStart;
  }
}

/** A file called asm, check or list is still run, where nothing follows for the command of that name to work on. */
function namesProgram(args: string[]): boolean {
  try {
    return statSync(args[0]).isFile() && parseRunArguments(args).file === args[0];
  } catch {
    return false;
  }
}
