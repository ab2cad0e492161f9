import { expect, type Page, test } from '@playwright/test';
import {
  button,
  chooseSettings,
  enter,
  expectScreen,
  expectState,
  focusConsole,
  openPage,
  paste,
  selectWord,
} from './support/console.ts';

test.beforeEach(({ page }) => openPage(page));

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

test('lines are recalled and mended, also across a wrap, and a cut one is named', async ({ page }) => {
  await page.keyboard.type('PRINT 13');
  await press(page, 'ArrowLeft', '2', 'Enter', 'ArrowUp', 'Backspace', 'Home', 'Delete', 'p', 'End', '9', 'Enter');
  await expectScreen(page, /PRINT 123\n 123\nOk\npRINT 129\n 129\nOk$/);

  const digits = '0123456789'.repeat(7);
  await page.keyboard.insertText(`?LEN("${digits}")`);
  await press(page, 'Home', 'ArrowRight', '1', '+', '+', 'Backspace', 'Enter');
  await expectScreen(page, `Ok\n?1+LEN("${digits.slice(0, 64)}\n${digits.slice(64)}")\n 71\nOk`);

  await paste(page, `10 REM ${'X'.repeat(300)}\n20 END\n`);
  await expect(page.getByText('Line 10 was too long, and was cut at 254 characters.')).toBeVisible();
});

test('a Syntax error offers EDIT, and an old game gets capitals, unless manners are those of 1979', async ({
  page,
}) => {
  await enter(page, '10 INPUT "AGAIN";A$:PRINT A$', '20 PRNT "B"', 'RUN');
  const capitals = page.getByRole('switch', { name: 'Capitals' });
  await expect(capitals).toBeChecked();
  await page.keyboard.type('ye');
  await expectScreen(page, /AGAIN\? YE$/);
  await capitals.click();
  await page.keyboard.type('s\n');
  await expectScreen(page, /\nYEs\nSyntax error in 20\nOk$/);
  await expect(capitals).toBeHidden();
  await button(page, 'EDIT 20').click();
  await page.keyboard.type('2 II\n');
  await expectScreen(page, /EDIT 20\n20 PRINT "B"$/);

  await chooseSettings(page, '1979 manners');
  await enter(page, '20 PRNT', 'RUN');
  await expectState(page, 'Waiting for input');
  await expect(capitals).toBeHidden();
  await press(page, 'ArrowUp', 'a', 'b', 'Backspace', 'ArrowLeft', 'c', 'Enter');
  await expectScreen(page, /\? abbc\nac\nSyntax error in 20\nOk\n20$/);
});

test("the debugger's keys work at the console, which answers at a breakpoint", async ({ page }) => {
  await enter(page, '10 FOR I=1 TO 3', '20 S=S+I', '30 NEXT');
  await expectScreen(page, /30 NEXT$/);
  await press(page, 'Shift+F10');
  await expect(page.locator('.editor-current')).toContainText('10 FOR');
  await press(page, 'F10');
  await expect(page.locator('.editor-current')).toContainText('20 S');
  await press(page, 'F9');
  await expect(page.getByText('Breakpoint set at line 20.')).toBeVisible();
  await page.keyboard.type('PRINT I\n');
  await expectScreen(page, /PRINT I\n 1\nOk$/);
  await button(page, 'Continue').click();
  await expectState(page, 'Paused');
  await focusConsole(page);
  await press(page, 'ArrowUp', 'Enter');
  await expectScreen(page, /PRINT I\n 2\nOk$/);
});

test('no key is lost after AltGr, and CONTROL works in Cyrillic', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const browser = await context.newCDPSession(page);
  const [CONTROL, CONTROL_AND_ALT] = [2, 3];
  async function strike(key: string, code: string, windowsVirtualKeyCode: number, modifiers: number) {
    for (const type of ['rawKeyDown', 'keyUp'] as const) {
      await browser.send('Input.dispatchKeyEvent', { type, key, code, windowsVirtualKeyCode, modifiers });
    }
  }
  async function altGraph(key: string, code: string, keyCode: number) {
    await strike('AltGraph', 'AltRight', 225, CONTROL_AND_ALT);
    await strike(key, code, keyCode, CONTROL_AND_ALT);
  }
  await page.keyboard.type('A$="COPY"+"ME":PRINT A');
  await altGraph('#', 'Digit3', 51);
  await press(page, 'Backspace');
  await altGraph('$', 'Semicolon', 186);
  await press(page, 'Enter');
  await expectScreen(page, /PRINT A\$\nCOPYME\nOk$/);

  await selectWord(page, 'COPYME');
  await strike('с', 'KeyC', 67, CONTROL);
  await strike('м', 'KeyV', 86, CONTROL);
  await expectScreen(page, /Ok\nCOPYME$/);
  await strike('с', 'KeyC', 67, CONTROL);
  await expectScreen(page, /COPYME\^C$/);
});
