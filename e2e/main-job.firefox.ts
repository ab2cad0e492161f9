import { expect, test } from '@playwright/test';
import { button, expectScreen, focusConsole, openPage, region } from './support/console.ts';
import { drop, expectFiles } from './support/drives.ts';

async function type(page, ...lines) {
  await focusConsole(page);
  for (const line of lines) {
    await page.keyboard.type(line);
    await page.keyboard.press('Enter');
  }
}

test('a program is typed, run, broken, saved, dropped, reloaded and shared', async ({ page, context }) => {
  await openPage(page);
  await type(page, '10 PRINT 6*7;SQR(2)', '20 GOTO 20', 'SAVE "MINE"', 'RUN');
  await expectScreen(page, / 42 {2}1\.414214$/);
  await page.keyboard.press('Control+c');
  await expectScreen(page, /Break in 20\nOk$/);
  await drop(region(page, 'Drives'), { 'hello.bas': '10 PRINT "DROP";"PED"\n' });
  await expectFiles(page, 'MINE', 'HELLO.BAS');

  await page.reload();
  await expect(region(page, 'Editor')).toContainText('GOTO 20');
  await expectFiles(page, 'MINE', 'HELLO.BAS');
  await button(page, 'Start HELLO.BAS').click();
  await expectScreen(page, /DROPPED\nOk$/);

  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Share link' }).inputValue();
  const receiver = await context.newPage();
  await openPage(receiver, link);
  await expectScreen(receiver, /DROPPED\nOk$/);
});
