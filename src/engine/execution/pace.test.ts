import { expect, test, vi } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';

/** The clock states of one statement, on a clock that jumps over each sleep. */
function statesTaken(model, statement) {
  const [trips, statesPerMillisecond] = [200, 2000];
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const { machine } = new TestConsole({ model, paced: true });
  const lines = Array.from({ length: trips }, (_, i) => `${i + 2} ${statement}`);
  machine.setProgram(['1 A=7.37:B=2.61', ...lines].join('\n'));
  machine.start();
  for (let pause = machine.run(1e9); pause.reason !== 'key'; pause = machine.run(1e9)) now += pause.milliseconds ?? 0;
  clock.mockRestore();
  return (now * statesPerMillisecond) / trips;
}

test.each([
  ['isis', 'X=SIN(A)', 106_566],
  ['mbasic5', 'X=SIN(A)', 47_490],
  ['mbasic5', 'X=SQR(A)', 106_305],
  ['mbasic5', 'X=A*B', 11_441],
  ['mbasic4', 'X=A*B', 12_583],
])('the slow pace on %s gives %s about the %i states of the original', (model, statement, states) => {
  expect(Math.abs(statesTaken(model, statement) / states - 1)).toBeLessThan(0.15);
});
