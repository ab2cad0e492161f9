import { findProblems } from '../engine/analysis/checks/problems.ts';
import type { MachineModel } from '../engine/host.ts';
import { MODELS } from '../engine/machines/all.ts';
import { chooseMachine } from '../engine/machines/choose.ts';
import { foreignBasicOf } from '../engine/machines/foreign.ts';
import { isProtectedImage, readImage } from '../engine/program/image.ts';
import { toListing } from '../engine/program/list.ts';
import { FormatError } from '../storage/format-error.ts';
import { importProgram, MOST_IMPORT_BYTES } from '../storage/listing/import.ts';
import { describeForeign } from './advice.ts';
import { MACHINE_CHOICES, oneOf, parseStrictly } from './arguments.ts';
import { aboutFile, readAtMost } from './host-files.ts';
import { CommandError, ExitCode, masked, report } from './report.ts';

interface Finding {
  /** Counted from 1 in the file, or in the listing of a tokenised one. Left out for the whole file. */
  line?: number;
  message: string;
  severity?: 'error' | 'warning';
}

const OPTIONS = { machine: { type: 'string', default: 'auto' } } as const;

/** `basic80 check FILE...`. Gives the exit status. */
export function check(args: string[]): number {
  const { values, positionals } = parseStrictly({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length === 0) throw new CommandError('check takes a FILE, or several. See basic80 --help.');
  const wanted = oneOf('--machine', values.machine, MACHINE_CHOICES);
  return Math.max(...positionals.map((path) => checkFile(path, wanted === 'auto' ? undefined : wanted)));
}

function checkFile(path: string, wanted: MachineModel | undefined): number {
  let findings: Finding[];
  try {
    findings = examine(
      aboutFile(path, () => readAtMost(path, MOST_IMPORT_BYTES)),
      wanted,
    );
  } catch (error) {
    if (!(error instanceof FormatError || error instanceof CommandError)) throw error;
    report(error instanceof FormatError ? `${path}: ${error.message}` : error.message);
    return error instanceof FormatError ? ExitCode.basicError : ExitCode.cannotStart;
  }
  for (const { line, message, severity } of findings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0))) {
    const place = line === undefined ? path : `${path}:${line}`;
    process.stdout.write(`${masked(`${place}: ${severity === 'warning' ? 'Warning: ' : ''}${message}`)}\n`);
  }
  return findings.some(({ severity }) => severity === 'error') ? ExitCode.basicError : ExitCode.ok;
}

function examine(bytes: Uint8Array, wanted: MachineModel | undefined): Finding[] {
  const imported = importProgram(bytes);
  const { machine, reason = '' } = chooseMachine(imported.program, wanted);
  const findings: Finding[] = [{ message: `The best machine is ${machine}. ${reason}`.trim() }];
  const model = MODELS[wanted ?? machine];
  const { program, sourceLines, notes } = importProgram(bytes, model.dialect);
  if (typeof program !== 'string' && isProtectedImage(program))
    return [...findings, { message: 'It is protected, so its lines are not checked.' }];

  const { dialect: own } = MODELS[imported.machine ?? machine];
  const lines = (typeof program === 'string' ? program : toListing(own, readImage(program).lines)).split('\n');
  const foreign = foreignBasicOf(lines, machine);
  if (foreign) findings.push({ message: describeForeign(foreign) });
  for (const { line, message, isLoss } of notes)
    findings.push({ line, message, severity: isLoss ? 'error' : 'warning' });
  for (const { index, message, severity } of findProblems(model, lines))
    findings.push({ line: sourceLines[index] ?? index + 1, message, severity });
  return findings;
}
