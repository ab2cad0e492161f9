/** Runs Intel's and Microsoft's own BASICs, and compares the engine with them. See docs/internals/originals.md. */
import { BenchError } from './bench-error.ts';

const USAGE = `Usage: npm run original -- COMMAND [--machine isis|mbasic5|mbasic4] ...

  run [--drive N=FOLDER] [--raw] [--time] [TAIL] < KEYS   type at the original, and print its console
  record PATH...                                          write each NAME.out from the original
  check PATH...                                           hold the engine to each NAME.out
  play [--seed N]... [--show] FILE...                     play programs on both, and compare
  share [--seed N]... [--verbose] FILE...                 count the programs that run from a drop
  programs [--from SEED] [--count N] [--kinds A,B] [--show N]   compare on random scripts
  numbers [--count N] [--seed N] [--only PATTERN]         compare the number routines
  assembler [--from SEED] [--count N] [--show N] [FILE]...   compare our assembler with ASM80
  calls [--from SEED] [--count N] [--show N] [FILE]...   compare ISIS-II's system calls, or record scripts of them
  tools [--show]                                          run Intel's translators and BASIC on both

BASIC80_ORIGINAL names the folder that holds the originals' files.`;

/** Each says whether all went well. */
const COMMANDS: Record<string, (args: string[]) => Promise<boolean>> = {
  run: async (args) => (await import('./commands/run.ts')).runKeys(args),
  record: async (args) => (await import('./commands/transcripts.ts')).recordTranscripts(args),
  check: async (args) => (await import('./commands/transcripts.ts')).checkTranscripts(args),
  play: async (args) => (await import('./commands/play.ts')).playPrograms(args),
  share: async (args) => (await import('./commands/share.ts')).measureShare(args),
  programs: async (args) => (await import('../compare-programs/compare.ts')).comparePrograms(args),
  numbers: async (args) => (await import('../compare-numbers/compare.ts')).compareNumbers(args),
  assembler: async (args) => (await import('../compare-assembler/compare.ts')).compareAssembler(args),
  calls: async (args) => (await import('../compare-isis/calls.ts')).compareCalls(args),
  tools: async (args) => (await import('../compare-isis/tools.ts')).compareTools(args),
};

/** The bench's own refusals, a file that cannot be read, or a flag that is not known. */
function isMisuse(error: unknown): error is Error {
  if (!(error instanceof Error)) return false;
  return (
    error instanceof BenchError || 'syscall' in error || ('code' in error && /^ERR_PARSE_ARGS/.test(`${error.code}`))
  );
}

const [name, ...args] = process.argv.slice(2);
try {
  if (name === '--help') console.log(USAGE);
  else if (!Object.hasOwn(COMMANDS, name)) throw new BenchError(USAGE);
  else if (!(await COMMANDS[name](args))) process.exitCode = 1;
} catch (error) {
  if (!isMisuse(error)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
