/** 5.21's forms of INPUT, and its RANDOMIZE. */
import type { Compiler } from '../../compiler/compiler.ts';
import type { StatementTable } from '../../compiler/dialect.ts';
import { expression } from '../../compiler/expression.ts';
import { toInteger } from '../../compiler/value.ts';
import { convertNumber } from '../../numbers/typed.ts';
import { INTEGER, SINGLE } from '../../numbers/types.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { ask, inputStatements, promptLiteral, type Question } from '../../statements/input.ts';
import { scanNumber } from '../../statements/items.ts';
import type { Task } from '../../task.ts';

export const INPUT_5: StatementTable = {
  ...inputStatements(question),
  RANDOMIZE(c) {
    const seed = c.text.isAtEnd ? c.await(askSeed) : toInteger(c, expression(c)).code;
    c.emit(`rt.random.randomize(${seed}&65535);`);
  },
};

function question(c: Compiler): Question {
  const leavesLineOpen = c.text.accept(';');
  const prompt = promptLiteral(c);
  const hasQuestionMark = !prompt || !c.text.accept(',');
  if (prompt && hasQuestionMark) c.text.expect(';');
  return { prompt: prompt ?? '""', hasQuestionMark, leavesLineOpen, makesVariables: false };
}

function* askSeed(rt: Runtime): Task<number> {
  const { bytes, map } = rt.memory;
  for (;;) {
    const reply = yield* ask(rt, 'Random number seed (-32768 to 32767)? ', false);
    // A sign counts only as the very first character.
    if (/^\s+[-+&]/.test(reply)) continue;
    rt.itemAt = map.lineBuffer - 1;
    const seed = scanNumber(rt, SINGLE, rt.warn);
    if (bytes[rt.itemAt] === 0) return convertNumber(rt.numbers, seed, INTEGER, rt.warn) as number;
  }
}
