import { assemble, MOST_SOURCE_CHARACTERS } from '../engine/assembler/assemble.ts';
import { dataLines } from '../engine/assembler/data-lines.ts';
import { INTEL_MEMORY } from '../engine/dialects/intel/memory-map.ts';
import { ADDRESS_SPACE } from '../engine/memory/layout.ts';
import { writeHex } from '../engine/prom/intel-hex.ts';
import { decodeText } from '../storage/listing/decode.ts';
import { parseNumber, parseStrictly } from './arguments.ts';
import { aboutFile, readAtMost } from './host-files.ts';
import { CommandError, ExitCode, reportLine } from './report.ts';

const OPTIONS = { origin: { type: 'string' }, 'memory-top': { type: 'string' }, data: { type: 'boolean' } } as const;

/** `basic80 asm FILE`. Gives the exit status. */
export function asm(args: string[]): number {
  const { values, positionals } = parseStrictly({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length !== 1) throw new CommandError('asm takes one FILE. See basic80 --help.');
  const [path] = positionals;
  const address = (flag: 'origin' | 'memory-top'): number | undefined =>
    values[flag] === undefined ? undefined : parseNumber(`--${flag}`, values[flag], ADDRESS_SPACE - 1);
  const placement = {
    origin: address('origin'),
    top: address('memory-top') ?? INTEL_MEMORY.top,
    placesBareSource: values.data,
  };

  const { text } = decodeText(aboutFile(path, () => readAtMost(path, MOST_SOURCE_CHARACTERS)));
  const assembly = assemble(text, placement);
  for (const { line, message } of assembly.errors) reportLine(`${path}:${line}: ${message}`);
  if (assembly.errors.length > 0) return ExitCode.basicError;
  if (values.data) for (const line of dataLines(assembly, { top: INTEL_MEMORY.top })) process.stdout.write(`${line}\n`);
  else process.stdout.write(writeHex(assembly.segments, assembly.start));
  return ExitCode.ok;
}
