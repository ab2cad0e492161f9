/** 4.51's INPUT, which assigns each item as it reads it, and asks for more when the reply runs out. */
import { Char } from '../../characters.ts';
import type { Compiler } from '../../compiler/compiler.ts';
import { target } from '../../compiler/places.ts';
import { endOfStatement } from '../../program/scan.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { inputFromFile } from '../../statements/file-input.ts';
import { ask, plainQuestion, showPrompt } from '../../statements/input.ts';
import { isItemEnd, readItem } from '../../statements/items.ts';
import type { Task } from '../../task.ts';

export function inputAsRead(c: Compiler): void {
  const { text } = c;
  if (text.accept('#')) return inputFromFile(c);
  c.run(showPrompt, plainQuestion(c).prompt);
  // An empty reply leaves the variables that remain as they are.
  const passOver = c.goto(endOfStatement(text.bytes, text.at));
  c.emit(`if(!${c.await(askForItems, '"? "')})${passOver}`);
  do {
    const place = target(c, 14);
    c.emit(`if(!${c.await(findItem)})${passOver}`);
    readItem(c, place, true);
    c.emit(`if(${c.call(mustRedo)})return ${c.statement};`);
  } while (text.accept(','));
  text.expectEnd();
  c.run(ignoreExtra);
}

/** Says whether there was a reply. As in the original, a comma is put before it. */
function* askForItems(rt: Runtime, prompt: string): Task<boolean> {
  const reply = yield* ask(rt, prompt, false);
  rt.itemAt = rt.memory.map.lineBuffer - 1;
  rt.memory.bytes[rt.itemAt] = Char.comma;
  return reply !== '';
}

function* findItem(rt: Runtime): Task<boolean> {
  return rt.memory.bytes[rt.itemAt] === Char.comma || (yield* askForItems(rt, '?? '));
}

function mustRedo(rt: Runtime): boolean {
  if (isItemEnd(rt)) return false;
  rt.screen.write('?REDO FROM START\r\n');
  return true;
}

function ignoreExtra({ memory, itemAt, screen }: Runtime): void {
  if (memory.bytes[itemAt]) screen.write('?Extra ignored\r\n');
}
