import { expect, type Page, test } from '@playwright/test';
import { button, enter, expectScreen, openPage, region, screenText } from './support/console.ts';
import { dialog, downloaded, expectFiles, notices, perform } from './support/drives.ts';
import { editor, expectEditor, openWithProgram, writeInEditor } from './support/editor.ts';

test('pasted code is numbered with one click, saved with CONTROL-S and downloaded', async ({ page }) => {
  await openWithProgram(page, 'A=6', 'print A*7');
  await button(page, 'Number the lines').click();
  await expectEditor(page, '10 A=6', '20 print A*7');
  await page.keyboard.press('Control+s');
  await dialog(page).getByLabel('Name').fill('life.bas');
  await page.keyboard.press('Enter');
  await expectFiles(page, 'LIFE.BAS');
  const text = await downloaded(page, () => button(region(page, 'Editor'), 'Download').click());
  expect(String(text)).toBe('10 A=6\n20 print A*7\n');

  // The second Save asks nothing, and takes edits that a busy machine has not.
  await enter(page, 'PRINT "BU";"SY":WAIT 0,1');
  await expectScreen(page, /BUSY$/);
  await button(notices(page), 'Dismiss').click();
  await writeInEditor(page, '10 A=7', '20 print A*7');
  await editor(page).press('Control+s');
  await expect(notices(page)).toContainText('Saved as :F0:LIFE.BAS.');

  // Another program in its place does not go over it unasked.
  await writeInEditor(page, '10 END');
  await editor(page).press('Control+s');
  await button(dialog(page), 'Skip').click();
  await button(page, 'Start LIFE.BAS').click();
  await expectScreen(page, / 49\nOk$/);
});

async function numbersDrawn(page: Page, count: number): Promise<string[]> {
  const drawn = async () => (await screenText(page)).match(/^DREW .*/gm) ?? [];
  await expect.poll(drawn).toHaveLength(count);
  return drawn();
}

test("a second run offers fresh random numbers, and a link carries them with the sender's string space", async ({
  page,
}) => {
  await openPage(page);
  await enter(page, '10 A$=SPACE$(200):PRINT "DREW";RND;RND');
  await perform(page, 'CLEAR 900', 'RUN');
  await expect(button(page, 'Use fresh numbers')).toBeHidden();
  await enter(page, 'RUN');
  await button(page, 'Use fresh numbers').click();
  const [first, second, third] = await numbersDrawn(page, 3);
  expect(second).toBe(first);
  expect(third).not.toBe(first);

  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Share link' }).inputValue();
  const receiver = await page.context().newPage();
  await openPage(receiver, link);
  expect(await numbersDrawn(receiver, 1)).not.toEqual([first]);
  await button(receiver, 'Keep this').click();
  await expect(notices(receiver)).toContainText('SHARED.BAS');
  await enter(receiver, 'RUN');
  await numbersDrawn(receiver, 1);

  await openPage(page, './?again#string-space=60000&program=10%20PRINT%20FRE(A$)');
  await expect(notices(page)).toContainText('does not fit');
  await expectScreen(page, / 100\nOk$/);
});
