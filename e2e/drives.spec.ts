import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { button, enter, expectScreen, openPage, region, showTab } from './support/console.ts';
import {
  actOn,
  choose,
  dialog,
  downloaded,
  drop,
  expectFiles,
  expectProgram,
  fileRow,
  notices,
  perform,
} from './support/drives.ts';

test.beforeEach(({ page }) => openPage(page));

test('a first visit runs an example in a click, and the examples are write-protected', async ({ page }) => {
  await expect(page.getByRole('tab', { name: ':F0:' })).toHaveAttribute('aria-selected', 'true');
  await expect(region(page, 'Drives')).toContainText('0 files, 3,895 blocks free');
  await button(page, 'Lunar lander').click();
  await expectScreen(page, 'Burn?');
  await page.keyboard.type('30\n');
  await expectScreen(page, /348\.8 +21\.2 +190/);

  await button(page, 'Start MANDEL.BAS').click();
  await expectScreen(page, '@'.repeat(50));
  await button(page, 'Actions for MANDEL.BAS').click();
  await expect(page.getByRole('menuitem', { name: 'Delete' })).toBeDisabled();
  await expect(page.getByRole('menuitem', { name: 'Rename' })).toBeDisabled();
  await page.keyboard.press('Escape');
  await enter(page, 'KILL ":F9:MANDEL.BAS"');
  await expectScreen(page, 'Bad file mode');
});

test('the pane follows BASIC, and BASIC follows the pane', async ({ page }) => {
  await enter(page, '10 PRINT "HELLO"', 'SAVE "A",A', 'ATTRIB "A","W1"', 'NEW');
  await expect(fileRow(page, 'A').getByRole('cell')).toHaveText(['W', '2', '18', '']);
  await expect(region(page, 'Drives')).toContainText('1 file, 3,893 blocks free');

  await actOn(page, 'A', 'Remove write-protect');
  await expect(fileRow(page, 'A').getByRole('cell').first()).toBeEmpty();
  await actOn(page, 'A', 'Rename');
  await page.getByLabel('New name').fill('far too long');
  await page.keyboard.press('Enter');
  await expect(dialog(page)).toContainText('1 to 6 letters or digits');
  await page.getByLabel('New name').fill('b.bas');
  await page.keyboard.press('Enter');
  await expectFiles(page, 'B.BAS');

  await actOn(page, 'B.BAS', 'Copy to another drive');
  await button(dialog(page), ':F3:').click();
  await expect(notices(page)).toContainText('B.BAS is on :F3:');
  await actOn(page, 'B.BAS', 'Write-protect');
  await expect(fileRow(page, 'B.BAS').getByRole('cell').first()).toHaveText('W');
  await enter(page, 'SAVE "B.BAS"');
  await expectScreen(page, 'Bad file mode');

  await showTab(page, ':F3:');
  await actOn(page, 'B.BAS', 'Load');
  await expectScreen(page, 'LOAD ":F3:B.BAS"\nOk');
  await expectProgram(page, '10 PRINT "HELLO"');
  await actOn(page, 'B.BAS', 'Run');
  await expectScreen(page, 'RUN ":F3:B.BAS"\nHELLO\nOk');
});

test('a program is viewed, and downloaded as text or as stored', async ({ page }) => {
  await enter(page, '10 PRINT 1', 'SAVE "P"');
  await button(page, 'P').click();
  await expect(dialog(page)).toContainText('10 PRINT 1');
  await page.keyboard.press('Escape');
  expect(String(await downloaded(page, () => actOn(page, 'P', 'Download as text')))).toBe('10 PRINT 1\n');
  const stored = await downloaded(page, () => actOn(page, 'P', 'Download as stored'));
  expect(stored.toString('hex')).toBe('ff4a990a00912012000000');
});

test('by keyboard alone a file is deleted, and the deletion undone', async ({ page }) => {
  await perform(page, '10 END', 'SAVE ":F1:P"');
  await page.getByRole('tab', { name: ':F0:' }).press('ArrowRight');
  await button(page, 'Actions for P').press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Run' })).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expectFiles(page);
  await expect(page.getByRole('tabpanel', { name: ':F1:' })).toBeFocused();
  await button(notices(page), 'Undo').press('Enter');
  await expectFiles(page, 'P');
});

test('all drives go into one zip and come back in another browser, with their attributes', async ({
  page,
  browser,
}) => {
  await perform(page, '10 PRINT "KEPT"', 'SAVE "A"', 'SAVE ":F5:B",A', 'ATTRIB ":F5:B","W1I1"');
  const zip = await downloaded(page, () => choose(page, 'Backups and images', 'Back up all drives'));

  const other = await browser.newPage();
  await openPage(other);
  const [picker] = await Promise.all([
    other.waitForEvent('filechooser'),
    choose(other, 'Backups and images', 'Restore from a backup'),
  ]);
  await picker.setFiles({ name: 'backup.zip', mimeType: 'application/zip', buffer: zip });
  await expect(region(other, 'Drives')).toContainText('files restored');
  await expectFiles(other, 'A');
  await showTab(other, ':F5:');
  await expect(fileRow(other, 'B').getByRole('cell').first()).toHaveText('WI');
  await actOn(other, 'B', 'Run');
  await expectScreen(other, /^KEPT$/m);
  await other.close();
});

test('a drive downloads as a diskette image, which drops onto another', async ({ page }) => {
  await perform(page, '10 PRINT "ON DISK"', 'SAVE "A.BAS"', 'ATTRIB "A.BAS","W1"');
  for (const [kind, name, drive] of [
    ['Double density, raw', 'disk.img', ':F1:'],
    ['Single density, ImageDisk', 'disk.imd', ':F2:'],
  ]) {
    await showTab(page, ':F0:');
    await choose(page, 'Backups and images', 'as a diskette image');
    await page.getByRole('radio', { name: kind }).check();
    const image = await downloaded(page, () => button(dialog(page), 'Download').click());
    await drop(page.getByRole('tab', { name: drive }), { [name]: image });
    await expect(region(page, 'Drives')).toContainText(`${name} is a diskette image: 1 file put on ${drive}`);
    await expect(fileRow(page, 'A.BAS').getByRole('cell').first()).toHaveText('W');
  }
  await button(page, 'Start A.BAS').click();
  await expectScreen(page, /^ON DISK$/m);
});

test('axe finds no serious fault in the pane or its dialogs', async ({ page }) => {
  async function expectNoFaults(selector) {
    await expect(page.locator(selector)).toBeVisible();
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    const { violations } = await axe.include(selector).analyze();
    expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  }
  await perform(page, '10 END', 'SAVE "P"', 'NEW');
  await drop(region(page, 'Drives'), { 'a long name.bas': 'TITLE\n10 END' });
  await expectFiles(page, 'P', 'ALONGNAM.BAS');
  await expectNoFaults('.drives');
  for (const opener of ['P', 'Recover', 'Share']) {
    await button(page, opener).click();
    await expectNoFaults('dialog');
    await page.keyboard.press('Escape');
  }
});
