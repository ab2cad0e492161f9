import { expect, test } from '@playwright/test';
import { button, expectScreen, openPage, region, showTab } from './support/console.ts';
import { actOn, choose, dialog, downloaded, drop, notices, perform } from './support/drives.ts';
import { expectEditor, openWithProgram, writeInEditor } from './support/editor.ts';

const textOf = (page, name) => region(page, 'Editor').getByRole('textbox', { name });
const save = (page) => button(region(page, 'Editor'), 'Save').click();
const stored = async (page, name) =>
  (await downloaded(page, () => actOn(page, name, 'Download as stored'))).toString('latin1');

test('a text file is edited beside the program, outlasts a reload, and is saved with nothing else changed', async ({
  page,
}) => {
  await openWithProgram(page, '10 PRINT "MINE"');
  await drop(region(page, 'Drives'), { 'notes.dat': Buffer.from('ONE\t\xe9\r\nTWO\nTHREE\0\r\n\x1a\x1a', 'latin1') });
  await actOn(page, 'NOTES.DAT', 'Edit');
  await textOf(page, 'NOTES.DAT').pressSequentially('A\tB\n');
  await page.reload();
  await expect(textOf(page, 'NOTES.DAT')).toContainText('A\tB');
  await save(page);
  await expect(notices(page)).toContainText('Saved as :F0:NOTES.DAT');
  expect(await stored(page, 'NOTES.DAT')).toBe('A\tB\r\nONE\t\xe9\r\nTWO\nTHREE\0\r\n\x1a\x1a');

  const rewrite = (text) => perform(page, `OPEN "O",1,"NOTES.DAT":PRINT #1,"${text}":CLOSE`);
  await rewrite('FIRST');
  await expect(textOf(page, 'NOTES.DAT')).toHaveText('FIRST');
  await textOf(page, 'NOTES.DAT').fill('EDITED');
  await rewrite('SECOND');
  await expect(region(page, 'Editor')).toContainText('has changed on the drive');
  await save(page);
  await button(dialog(page), 'Keep both').click();
  await expect(textOf(page, 'NOTES2.DAT')).toHaveText('EDITED');
  expect(await stored(page, 'NOTES.DAT')).toBe('SECOND\r\n');
  await button(page, 'Close NOTES2.DAT').click();
  await expectEditor(page, '10 PRINT "MINE"');
});

test('a new source shows its errors, is assembled, and is stepped through by its labels', async ({ page }) => {
  await openPage(page);
  await choose(page, 'Backups and images', 'New text file');
  await button(dialog(page), 'Create').click();
  await textOf(page, 'NEW.ASM').fill('TWICE: MOV H,B\n MOV L,Q');
  await expect(region(page, 'Editor')).toContainText(/Line 2: .*Q/);
  await textOf(page, 'NEW.ASM').fill('TWICE: MOV H,B\n MOV L,C\n DAD H\n RET');
  await expect(textOf(page, 'NEW.ASM').locator('.basic-keyword')).toHaveText(['MOV', 'MOV', 'DAD', 'RET']);
  await button(page, 'Assemble').click();
  await expect(page.getByLabel('The line that calls it')).toHaveValue('DEF USR=0F600H');

  await showTab(page, 'Program');
  await writeInEditor(page, '10 DEF USR=0F600H:PRINT USR(21)');
  await button(page, 'Step').click();
  await expect(region(page, 'Variables')).toContainText('Paused before');
  await expect(page.getByRole('tab', { name: '8080' })).toBeHidden();
  await button(page, 'Step').click();
  await expect(region(page, '8080').locator('[aria-current]')).toHaveText(/F600 +60 +TWICE: +MOV H,B/);
  await expect(page.getByLabel('Registers')).toContainText('BC 0015');
  await button(page, 'Back to BASIC').click();
  await expectScreen(page, / 42\nOk/);
  await expect(page.getByRole('tab', { name: '8080' })).toBeHidden();
});

test('the write-protected example becomes DATA lines, and is saved as a copy', async ({ page }) => {
  await openWithProgram(page, '100 PRINT USR(255)');
  await page.getByRole('tab', { name: ':F9:' }).click();
  await button(page, 'Edit BITS.ASM').click();
  await save(page);
  await expect(dialog(page)).toContainText('write-protected');
  await button(dialog(page), 'Save').click();
  await expect(notices(page)).toContainText('Saved as :F0:BITS.ASM');
  await button(page, 'To DATA').click();
  await expect(notices(page)).toContainText('loader');
  await button(page, 'Run').click();
  await expectScreen(page, /RUN\n 8\nOk/);
});
