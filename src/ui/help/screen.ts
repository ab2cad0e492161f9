import { basicOf, type MachineModel } from '../../engine/host.ts';

export const SCREEN_GROUP = 'Escape sequences';

const SEQUENCES: Record<string, string> = {
  'WIDTH 0':
    'Put this first in a program that prints escape sequences. BASIC counts their characters as columns, and would otherwise break a line inside one. TAB and commas still miscount after one.',
  'CHR$(27);"[2J"': 'Clears the screen. Needs WIDTH 0.',
  'CHR$(27);"[5;10H"': 'Moves the cursor to row 5, column 10, or with no numbers to the top left. Needs WIDTH 0.',
  'CHR$(27);"[K"': 'Erases the rest of the row. Needs WIDTH 0.',
  'CHR$(27);"[31m"':
    'Sets a colour from 30 to 37, or the background from 40 to 47, until "[0m" or Ok. 7 reverses the text. Needs WIDTH 0.',
  'CHR$(27);"[?25l"': 'Hides the cursor, until "[?25h" or Ok. Needs WIDTH 0.',
  'ADM-3A, H19, VT52':
    'A program written for one of these terminals, or for a Kaypro or TeleVideo, gets it, with 80 by 24 and arrow keys. If the guess is wrong, choose the Terminal in Settings.',
};

/** What the console does with a sequence that follows CHR$(27). */
export function sequencesOn(model: MachineModel): Record<string, string> {
  if (basicOf(model) === 'isis') return SEQUENCES;
  const caveat =
    model === 'mbasic4' ? ' Even then it breaks one after 255 characters, so PRINT a line end now and then.' : '';
  const widened = (text: string): string => text.replace('WIDTH 0', 'WIDTH 255').replace('inside one.', `$&${caveat}`);
  return Object.fromEntries(Object.entries(SEQUENCES).map(([name, help]) => [widened(name), widened(help)]));
}
