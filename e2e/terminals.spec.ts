import { expect, test } from '@playwright/test';
import { button, chooseSettings, enter, expectScreen, openPage, screen } from './support/console.ts';

const H19_PROGRAM = [
  '10 WIDTH 0:E$=CHR$(27):PRINT STRING$(40,10);E$"E";E$"Y!#";E$"Ffac";E$"G";E$"Y7 LAST";',
  '20 K$=INPUT$(2):PRINT E$"x1";E$"Y8 ";E$"pKEY ";MID$(K$,2);E$"Y$ ";E$"F"',
].join('\n');

test("a link's program gets its terminal, with arrow keys and a 25th line, and the next program does not", async ({
  page,
}) => {
  const rows = screen(page).locator('> div');
  await page.goto(`./#program=${encodeURIComponent(H19_PROGRAM)}`);
  await expectScreen(page, /^\n {3}┌─┐\n{22}LAST$/);
  await expect(rows).toHaveCount(24);
  await page.keyboard.press('ArrowLeft');
  await expectScreen(page, /^\n {3}┌─┐\n{4}Ok\n{18}LAST\nKEY D$/);
  await enter(page, 'NEW');
  await expect(button(page, 'Full speed')).toBeVisible();
});

test('a terminal that is chosen goes into the link', async ({ page }) => {
  await openPage(page);
  await chooseSettings(page, 'ADM-3A');
  await enter(page, '10 PRINT CHR$(2*13);CHR$(3*9);"=!#";"HERE"', 'RUN');
  await expectScreen(page, /^\n {3}HERE\nOk$/);
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Share link' }).inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await expectScreen(page, /^\n {3}HERE\nOk$/);
});
