/** A program for a BASIC that no machine has. */
import { applyFix } from '../../engine/analysis/checks/problem.ts';
import { splitLines } from '../../engine/analysis/syntax/line.ts';
import type { ForeignProgram } from '../../engine/machines/foreign.ts';
import { advise } from '../machine/adviser.ts';
import { useMachine } from '../machine/store.ts';
import { notify } from '../notices/notices.ts';
import { MODEL_NAMES } from '../settings/names.ts';
import { changeMachine, MACHINE_NOTICE } from './change-machine.ts';
import { editText, enterEdits, useEditorText } from './sync.ts';

const MOST_NAMED = 6;

export function describeForeign({ name, obstacles }: ForeignProgram): string {
  const named = obstacles
    .slice(0, MOST_NAMED)
    .map(
      ({ subject, lines }) => `${subject} (line ${lines[0]}${lines.length > 1 ? ` and ${lines.length - 1} more` : ''})`,
    );
  if (obstacles.length > MOST_NAMED) named.push('and others');
  return `This looks like a program for ${name}. In its way: ${named.join(', ')}.`;
}

/** Makes every translation as one change of the editor's text, on the machine that they are for. Says whether it did. */
export async function translateProgram(): Promise<boolean> {
  const { text } = useEditorText.getState();
  const { model } = useMachine.getState();
  const foreign = (await advise('onProgram', text, model))?.foreign;
  if (!foreign?.fix || text !== useEditorText.getState().text) {
    notify({ key: MACHINE_NOTICE, text: 'Nothing was translated, as the program has changed.' });
    return false;
  }
  editText(applyFix(splitLines(text), foreign.fix).join('\n'));
  if (foreign.machine !== model && !(await changeMachine(foreign.machine))) return false;
  await enterEdits(true);
  const where = foreign.machine === model ? '' : `, for ${MODEL_NAMES[foreign.machine]}`;
  notify({ key: MACHINE_NOTICE, text: `Translated from ${foreign.name} in the editor${where}. No file has changed.` });
  return true;
}
