import { expect, test } from '@playwright/test';
import { button, chooseSettings, enter, expectScreen, showTab } from './support/console.ts';
import { editor, editorLine, expectEditor, openWithProgram } from './support/editor.ts';

test('an example runs in a click, beside a program that goes on undisturbed', async ({ page }) => {
  await openWithProgram(page, '10 INPUT A:PRINT A*2');
  await button(page, 'Run').click();
  await expectScreen(page, /^\?$/m);

  await showTab(page, 'Help');
  const search = page.getByRole('searchbox', { name: 'Search the help' });
  await search.fill('save');
  await button(page, 'Try it').click();
  await expect(page.locator('.help-example')).toContainText(/HELLO .TXT +2 +18/);
  await search.fill('while');
  await expect(page.getByText('WHILE is not in BASIC-80')).toBeVisible();

  await enter(page, '21', 'DIR 1');
  await expectScreen(page, /42\nOk\nDIR 1\nNAME.*\nOk/);
});

test('Out of string space is cured in a click', async ({ page }) => {
  await openWithProgram(page, '10 A$=STRING$(200,"*")', '20 PRINT LEN(A$)');
  await button(page, 'Run').click();
  await expect(page.locator('.error-note')).toContainText('Strings have 100 bytes now.');
  await page.getByRole('button', { name: 'CLEAR 2000' }).click();
  await expectScreen(page, 'RUN\n 200\nOk');
  await expectEditor(page, '5 CLEAR 2000', '10 A$=STRING$(200,"*")', '20 PRINT LEN(A$)');
  await expect(page.locator('.error-note')).toBeHidden();
});

test('a note links to the line, and mending it there takes the console out of EDIT', async ({ page }) => {
  await openWithProgram(page, '10 PRINT "A"', '20 RINT "B"');
  await chooseSettings(page, '1979 manners');
  await showTab(page, 'Help');
  await enter(page, 'RUN');
  await expect(page.locator('.error-note')).toContainText('opened this line in EDIT');
  await button(page.locator('.error-note'), 'line 20').click();
  await expect(editor(page)).toBeFocused();
  await page.keyboard.type('P');
  await expect(editorLine(page, 20)).toHaveText('20 PRINT "B"');
  await enter(page, 'RUN');
  await expectScreen(page, 'RUN\nA\nB\nOk');
});

test("a note gives the machine's own detail", async ({ page }) => {
  await openWithProgram(page, '10 POKE 0C000H,76H:DEF USR=0C000H:X=USR(0)');
  await button(page, 'Run').click();
  await expect(page.locator('.error-note')).toContainText(/HLT.*C000/);
});
