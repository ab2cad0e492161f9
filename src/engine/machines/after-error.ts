/** Some differences between the machines show only as a program runs. */
import { Fitting } from '../analysis/fit/fit.ts';
import { freeBytes } from '../analysis/fit/size.ts';
import type { Dialect } from '../compiler/dialect.ts';
import { ErrorCode } from '../errors.ts';
import type { Model } from '../execution/model.ts';
import type { MachineModel } from '../host.ts';
import { CANDIDATES, MODELS, rivalsOf } from './all.ts';
import { bestOf, type Choice, chooseMachine } from './choose.ts';

export interface Failure {
  code: ErrorCode;
  line?: number;
}

interface Remedy {
  codes(here: Dialect): readonly ErrorCode[];
  /** What the failed line, or else the whole program, must have. Strings are empty, and each statement is on its own line. */
  inLine?: RegExp;
  inProgram?: RegExp;
  helps(there: Dialect, here: Dialect): boolean;
  /** Follows the name of the machine that helps. */
  why: string;
}

const { IllegalFunctionCall, SubscriptOutOfRange } = ErrorCode;
const truncates = ({ numbers }: Dialect): boolean => numbers.singleToInteger(0.75) === 0;
const stackBytes = ({ memoryMap: map }: Dialect): number =>
  map.setAsideFor === 'stack' ? map.setAside : freeBytes(map);

/** The first that applies, and that some machine has, is offered. */
const REMEDIES: readonly Remedy[] = [
  {
    codes: () => [IllegalFunctionCall],
    inLine: /(?:^|THEN|ELSE) *ON(?! *ERROR).*GO/m,
    helps: (there, here) => there.control.onFallsThrough && !here.control.onFallsThrough,
    why: 'goes on to the next statement when an ON has no line for its number',
  },
  {
    codes: (here) => [ErrorCode.NextWithoutFor, here.errors.forWithoutNext],
    inProgram: /FOR.*TO/,
    helps: (there, here) => here.control.pairsLoops && !there.control.pairsLoops,
    why: 'matches each NEXT with its FOR as the program runs',
  },
  {
    codes: (here) => [ErrorCode.NextWithoutFor, here.errors.forWithoutNext],
    inProgram: /(?:THEN|ELSE) *(?:FOR|NEXT)/,
    helps: (there, here) => here.control.pairsLoops && there.control.scanSeesBranches,
    why: 'sees a FOR or a NEXT that follows THEN or ELSE',
  },
  {
    codes: () => [ErrorCode.OutOfStringSpace],
    helps: (there) => there.memoryMap.setAsideFor !== 'strings',
    why: 'gives strings all the free memory',
  },
  {
    codes: () => [ErrorCode.OutOfMemory],
    // Subroutines that never return fill any memory.
    inLine: /DIM|^(?![^]*GO ?SUB)/,
    helps: (there, here) => freeBytes(there.memoryMap) > freeBytes(here.memoryMap),
    why: 'has more memory',
  },
  {
    codes: () => [ErrorCode.OutOfMemory],
    inLine: /GO ?SUB|FOR/,
    helps: (there, here) => here.memoryMap.setAsideFor === 'stack' && stackBytes(there) > stackBytes(here),
    why: 'lets GOSUB and FOR go deeper',
  },
  {
    codes: () => [ErrorCode.DuplicateDefinition, SubscriptOutOfRange, ErrorCode.UndefinedFunction],
    inProgram: /(?:THEN|ELSE) *(?:DIM|DEF)|ERASE/,
    helps: (there, here) => !!here.declarationAt && !there.declarationAt,
    why: 'performs DIM and DEF whenever it comes to them',
  },
  {
    codes: () => [ErrorCode.DuplicateDefinition],
    helps: (there, here) => !!here.declarationAt !== !!there.declarationAt,
    why: 'has another rule for when DIM and DEF take effect',
  },
  {
    codes: () => [ErrorCode.DivisionByZero, ErrorCode.Overflow],
    inLine: /[*/^]|EXP/,
    helps: (there, here) => there.errors.warnsOfOverflow && !here.errors.warnsOfOverflow,
    why: 'only warns of this, and goes on',
  },
  {
    codes: () => [SubscriptOutOfRange, IllegalFunctionCall],
    inLine: /FOR.*TO/,
    helps: (there, here) => there.control.pairsLoops && !here.control.pairsLoops,
    why: 'skips a loop that has no trips to make',
  },
  {
    codes: () => [SubscriptOutOfRange],
    inProgram: /(?<!INT *\([^\n]*)RND|\([^()\n]*\/[^()\n]*\)/,
    helps: (there, here) => truncates(there) && !truncates(here),
    why: 'drops the fraction of a subscript, where this one rounds it',
  },
];

/** The machine on which an untrapped error should not happen, if there is one that the program fits as well. */
export function machineAfterError(
  listing: string,
  present: MachineModel,
  failure: Failure,
): Required<Choice> | undefined {
  if (failure.line === undefined) return undefined;
  const here = MODELS[present];
  const fitting = new Fitting(listing, CANDIDATES);
  const { statements, code } = fitting.survey;
  const failed = statements.flatMap(({ line, text }) => (line === failure.line ? text.toUpperCase() : [])).join('\n');
  const fitsAsWell = (model: Model): boolean => fitting.hardCost(model) <= fitting.hardCost(here);

  for (const { codes, inLine, inProgram, helps, why } of REMEDIES) {
    if (
      !codes(here.dialect).includes(failure.code) ||
      inLine?.test(failed) === false ||
      inProgram?.test(code) === false
    )
      continue;
    const there = bestOf(
      fitting,
      rivalsOf(here).filter((model) => helps(model.dialect, here.dialect) && fitsAsWell(model)),
    );
    if (there) return { machine: there.name, reason: `${there.dialect.fullTitle} ${why}.` };
  }

  const { machine, reason } = chooseMachine(listing, present);
  return reason === undefined ? undefined : { machine, reason };
}
