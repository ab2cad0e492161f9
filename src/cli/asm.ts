import { assemble, MOST_SOURCE_CHARACTERS } from '../engine/assembler/assemble.ts';
import { dataLines } from '../engine/assembler/data-lines.ts';
import { MACHINE_MODELS } from '../engine/host.ts';
import { targetOf } from '../engine/machines/assembly-target.ts';
import { loadModel } from '../engine/machines/load.ts';
import { ADDRESS_SPACE } from '../engine/memory/layout.ts';
import { writeHex } from '../engine/prom/intel-hex.ts';
import { decodeText } from '../storage/listing/decode.ts';
import { oneOf, parseNumber, parseStrictly } from './arguments.ts';
import { aboutFile, readAtMost } from './host-files.ts';
import { CommandError, ExitCode, report, reportLine } from './report.ts';

const OPTIONS = {
  machine: { type: 'string', default: 'isis' },
  origin: { type: 'string' },
  'memory-top': { type: 'string' },
  data: { type: 'boolean' },
} as const;

/** `basic80 asm FILE`. Gives the exit status. */
export async function asm(args: string[]): Promise<number> {
  const { values, positionals } = parseStrictly({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length !== 1) throw new CommandError('asm takes one FILE. See basic80 --help.');
  const [path] = positionals;
  const target = targetOf(await loadModel(oneOf('--machine', values.machine, MACHINE_MODELS)), []);
  const address = (flag: 'origin' | 'memory-top'): number | undefined =>
    values[flag] === undefined ? undefined : parseNumber(`--${flag}`, values[flag], ADDRESS_SPACE - 1);
  const placement = {
    origin: address('origin'),
    top: address('memory-top') ?? target.codeTop,
    placesBareSource: values.data,
  };

  const { text } = decodeText(aboutFile(path, () => readAtMost(path, MOST_SOURCE_CHARACTERS)));
  const assembly = assemble(text, placement);
  for (const { line, message } of assembly.errors) reportLine(`${path}:${line}: ${message}`);
  if (assembly.errors.length > 0) return ExitCode.basicError;
  if (values.data) {
    for (const line of dataLines(assembly, target)) process.stdout.write(`${line}\n`);
    if (target.caution) report(target.caution);
  } else {
    process.stdout.write(writeHex(assembly.segments, assembly.start));
  }
  return ExitCode.ok;
}
