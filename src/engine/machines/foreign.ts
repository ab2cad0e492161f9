/** Names the BASIC of a listing that is for none of the machines. */
import { likeliestBasics } from '../analysis/checks/foreign-basics.ts';
import { foreignFormsOf } from '../analysis/checks/other-basics.ts';
import { type Translation, translationFor } from '../analysis/checks/translation.ts';
import { Fitting } from '../analysis/fit/fit.ts';
import { surveyOf } from '../analysis/fit/survey.ts';
import type { Model } from '../execution/model.ts';
import type { MachineModel } from '../host.ts';
import { CANDIDATES, MODELS, rivalsOf } from './all.ts';
import { chooseMachine } from './choose.ts';

export interface ForeignProgram extends Translation {
  /** Such as "GW-BASIC", or "GW-BASIC or TRS-80 BASIC" if the listing does not tell them apart. */
  name: string;
  /** The machine that the advice and the fix are for. */
  machine: MachineModel;
}

export function foreignBasicOf(lines: readonly string[], present: MachineModel = 'isis'): ForeignProgram | undefined {
  const listing = lines.join('\n');
  // Most listings have no such sign in any line, and then nothing need be compiled.
  const { code, statements } = surveyOf(listing);
  if (likeliestBasics(code, code).length === 0) return undefined;

  const nearest = MODELS[chooseMachine(listing, present).machine];
  const fitting = new Fitting(listing, CANDIDATES);
  const misread = CANDIDATES.map((model) => new Set(fitting.misread(model).map(({ line }) => line)));
  const unreadable = statements.filter(({ line }) => misread.every((numbers) => numbers.has(line)));
  const basics = likeliestBasics(code, unreadable.map(({ text }) => `${text.toUpperCase()}\n`).join(''));
  if (basics.length === 0) return undefined;

  const name = basics.map(({ name }) => name).join(' or ');
  const tryOn = (model: Model): ForeignProgram => {
    const habits = basics.length === 1 ? (basics[0].habits?.(model) ?? []) : [];
    return { name, machine: model.name, ...translationFor(model, lines, [...habits, ...foreignFormsOf(model)]) };
  };
  const first = tryOn(nearest);
  if (first.fix) return first;
  return (
    rivalsOf(nearest)
      .map(tryOn)
      .find(({ fix }) => fix) ?? (first.obstacles.length > 0 ? first : undefined)
  );
}
