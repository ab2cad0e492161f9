import { expect, test } from '@playwright/test';
import {
  button,
  chooseSettings,
  enter,
  expectScreen,
  expectState,
  openPage,
  paste,
  screenText,
  selectWord,
} from './support/console.ts';

test.beforeEach(({ page }) => openPage(page));

test('a program is typed, answered, broken and continued', async ({ page }) => {
  await page.keyboard.type('10 INPUT "NAME";N$\n20 PRINT "HELLO, ";N$\n30 I=I+1:GOTO 30\nRUN\n');
  await expectScreen(page, /NAME\?$/);
  await page.keyboard.type('ADA\n');
  await expectScreen(page, /HELLO, ADA$/);
  await page.keyboard.press('Control+c');
  await expectScreen(page, /\^C\nBreak in 30\nOk$/);
  await page.keyboard.type('CONT\n');
  await expectState(page, 'Running');
  await button(page, 'Break').click();
  await page.keyboard.type('PRINT N$;I>0\n');
  await expectScreen(page, /CONT\n\^C\nBreak in 30\nOk\nPRINT N\$;I>0\nADA-1\nOk$/);
});

test('a flood can be held, silenced and broken', async ({ page }) => {
  await enter(page, '10 I#=I#+1:PRINT I#:GOTO 10', 'RUN');
  await expectScreen(page, /^ \d{5,}$/m);
  await page.keyboard.press('Control+s');
  let before = '';
  await expect.poll(async () => before === (before = await screenText(page))).toBe(true);
  await page.keyboard.press('Control+q');
  await expect.poll(() => screenText(page)).not.toBe(before);

  await button(page, 'Control keys').click();
  await page.getByRole('menuitem', { name: 'CONTROL-O' }).click();
  await expectScreen(page, /\^O$/);
  await page.keyboard.press('Control+c');
  await expectScreen(page, /Break in 10\nOk$/);
});

test('keys typed ahead wait for the next prompt, unless CONTROL-C clears them', async ({ page }) => {
  await enter(page, '10 WAIT 0,1', 'RUN');
  await expectScreen(page, /\nRUN$/);
  await enter(page, 'PRINT "DROPPED"');
  await page.keyboard.press('Control+c');
  await expectScreen(page, /Break in 10\nOk$/);
  await enter(page, 'RUN', 'PRINT 6*7');
  await page.getByRole('tab', { name: 'Front panel' }).click();
  await page.getByRole('switch', { name: 'Switch 0' }).click();
  await expectScreen(page, /RUN\nOk\nPRINT 6\*7\n 42\nOk$/);
  expect(await screenText(page)).not.toContain('DROPPED');
});

test("a paste of 500 lines arrives whole, without a word processor's quotes", async ({ page }) => {
  const lines = Array.from({ length: 500 }, (_, i) => `${i + 1} S=S+${i + 1}`);
  await paste(page, [...lines, '600 PRINT “SUM”;S', 'RUN', ''].join('\n'));
  await expectScreen(page, /SUM 125250\nOk$/);
});

test('CONTROL-C copies a selection without breaking, and CONTROL-V pastes it', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await enter(page, '10 PRINT "COPY"+"ME":INPUT A$:PRINT LEN(A$)', 'RUN');
  await expectScreen(page, /\?$/);
  await selectWord(page, 'COPYME');
  await page.keyboard.press('Control+c');
  await page.keyboard.press('Control+v');
  await page.keyboard.press('Enter');
  await expectScreen(page, /\? COPYME\n 6\nOk$/);
});

test('AltGr, dead keys and an input method type the right characters', async ({ page, context }) => {
  const browser = await context.newCDPSession(page);
  const CONTROL_AND_ALT = 3;
  async function altGraph(key: string, code: string, windowsVirtualKeyCode: number) {
    for (const type of ['rawKeyDown', 'keyUp'] as const) {
      await browser.send('Input.dispatchKeyEvent', {
        type,
        key,
        code,
        windowsVirtualKeyCode,
        modifiers: CONTROL_AND_ALT,
      });
    }
  }
  async function compose(shown: string, text: string, expected: RegExp) {
    await browser.send('Input.imeSetComposition', { text: shown, selectionStart: 1, selectionEnd: 1 });
    await browser.send('Input.insertText', { text });
    await expectScreen(page, expected);
  }
  await page.keyboard.type('PRINT 7');
  await altGraph('\\', 'Minus', 219);
  await page.keyboard.type('2');
  await altGraph('#', 'Digit3', 51);
  await page.keyboard.type(';2');
  await compose('^', '^', /;2\^$/);
  await compose('３', '３；', /\^3;$/);
  await compose('¨', '"', /;"$/);
  await page.keyboard.type('X\n');
  await expectScreen(page, /PRINT 7\\2#;2\^3;"X\n 3 {2}8 X\nOk$/);
});

test('Break does not wait for a slow line, and the speed outlasts a reload', async ({ page }) => {
  await enter(page, '10 CLEAR 300:PRINT STRING$(250,"*"):GOTO 10');
  await expectScreen(page, /GOTO 10$/);
  await chooseSettings(page, '2 MHz 8080', '110');
  await button(page, 'Run').click();
  await expectScreen(page, /\n\*{1,50}$/);
  await button(page, 'Break').click();
  await expectScreen(page, /\n\*{1,70}\s*\^C/);
  await page.reload();
  await expect(button(page, '2 MHz, 110 baud')).toBeVisible();
});
