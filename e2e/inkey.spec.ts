import { test } from '@playwright/test';
import { expectScreen, focusConsole } from './support/console.ts';

const PROGRAM = [
  '10 FOR I=1 TO 50:A$=INKEY$:NEXT:PRINT "READY"',
  '20 A$=INKEY$:IF A$="" THEN 20',
  '30 PRINT "GOT ";A$:GOTO 20',
].join('\n');

test('INKEY$ does not wait before the first key, gets each key, and can be broken', async ({ page }) => {
  await page.goto(`./#machine=mbasic5&program=${encodeURIComponent(PROGRAM)}`);
  await expectScreen(page, /^READY$/m);
  await focusConsole(page);
  await page.keyboard.type('AB');
  await expectScreen(page, /READY\nGOT A\nGOT B$/);
  await page.keyboard.press('Control+c');
  await expectScreen(page, /\^C\nBreak in 20\nOk$/);
});
