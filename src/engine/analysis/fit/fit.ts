/** How well a listing fits each of some machines. */
import type { Model } from '../../execution/model.ts';
import type { Keywords } from '../../program/keywords.ts';
import { unpairedLines } from './loops.ts';
import { misreadStatements, type Shapes, shapesOf } from './shapes.ts';
import { FAINT_SIGNS, SURE_SIGNS } from './signs.ts';
import { freeBytes, Size } from './size.ts';
import { type Statement, type Survey, surveyOf } from './survey.ts';

/** One thing that is amiss. */
export interface Misfit {
  /** A clause. The same thing amiss on two machines has the same one. */
  what: string;
  weight: number;
}

/** A program that cannot be loaded or cannot start is worse off than one with any number of bad lines. */
const FATAL = 1e6;
/** A line that cannot be read fails whenever it is reached, which is surer than any sign. */
const MISREAD = 3;
const SIGN = 2;
const UNPAIRED = 1;
const EXCERPT_LENGTH = 30;

/** A listing, read once. Each machine is tried only when it is first asked about. */
export class Fitting {
  readonly survey: Survey;
  private readonly size: Size;
  private readonly vocabularies: Keywords[];
  private readonly shapes: Shapes;
  private readonly known = new Map<Model, Misfit[]>();

  constructor(listing: string, models: readonly Model[]) {
    this.vocabularies = models.map(({ dialect }) => dialect.keywords);
    this.survey = surveyOf(listing);
    this.size = new Size(this.survey, models[models.length - 1].dialect);
    this.shapes = shapesOf(this.survey, this.vocabularies);
  }

  misread(model: Model): Statement[] {
    return misreadStatements(model, this.shapes);
  }

  /** The weightiest first. */
  misfits(model: Model): Misfit[] {
    let misfits = this.known.get(model);
    if (!misfits) this.known.set(model, (misfits = this.findMisfits(model)));
    return misfits;
  }

  cost(model: Model): number {
    return this.misfits(model).reduce((sum, { weight }) => sum + weight, 0);
  }

  /** The cost without the loops, which may well never be reached in the wrong way. */
  hardCost(model: Model): number {
    return this.misfits(model).reduce((sum, { weight }) => (weight > UNPAIRED ? sum + weight : sum), 0);
  }

  isTooBig({ dialect: { memoryMap } }: Model): boolean {
    return this.size.exceeds(memoryMap);
  }

  /** How many things might go wrong as it runs. */
  doubts(model: Model): number {
    return FAINT_SIGNS.filter((sign) => sign(this.survey, model, this.vocabularies)).length;
  }

  private findMisfits(model: Model): Misfit[] {
    const { survey, vocabularies } = this;
    const weighing = (weight: number, clauses: string[]): Misfit[] => clauses.map((what) => ({ what, weight }));
    // Of machines that are all too small, the largest is the least bad.
    const weight = FATAL - freeBytes(model.dialect.memoryMap);
    if (this.isTooBig(model)) return [{ what: 'it wants more memory than is free', weight }];
    return [
      ...weighing(
        MISREAD,
        this.misread(model).map(({ line, text }) => `${excerpt(text)} in line ${line} cannot be read`),
      ),
      ...weighing(
        SIGN,
        SURE_SIGNS.flatMap((sign) => sign(survey, model, vocabularies) ?? []),
      ),
      ...weighing(
        UNPAIRED,
        unpairedLines(survey, model.dialect.control).map((line) => `FOR and NEXT do not pair up at line ${line}`),
      ),
    ];
  }
}

function excerpt(text: string): string {
  const shown = text.replaceAll('""', '"..."');
  return shown.length > EXCERPT_LENGTH ? `${shown.slice(0, EXCERPT_LENGTH)}...` : shown;
}
