import { readFile } from 'node:fs/promises';
import { expect, type Locator, test } from '@playwright/test';
import { button, chooseSettings, enter, expectScreen, openPage, region, showTab } from './support/console.ts';

async function downloadedBy(trigger: Locator): Promise<Buffer> {
  const [download] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()]);
  return readFile(await download.path());
}

test.beforeEach(({ page }) => openPage(page));

test("a program reads the front panel's switches and lights its lamps", async ({ page }) => {
  await enter(page, 'OUT 0,1:WAIT 0,128:OUT 0,INP(0) XOR 255:PRINT INP(0)');
  await expect(page.getByRole('img', { name: 'Lamp 0 on' })).toBeVisible();
  await page.getByRole('switch', { name: 'Switch 0' }).click();
  await page.getByRole('switch', { name: 'Switch 7' }).click();
  await expectScreen(page, / 129\nOk$/);
  await expect(page.getByRole('img', { name: /Lamp [1-6] on/ })).toHaveCount(6);
  await expect(page.getByRole('img', { name: /Lamp [07] off/ })).toHaveCount(2);
});

test('the printer and the punch show their output, and download it byte for byte', async ({ page }) => {
  await enter(page, 'OPEN "O",1,":LP:":PRINT#1,"TOTAL";42:CLOSE');
  await expect(region(page, 'Printer')).toContainText('TOTAL 42');
  await button(page, 'Tear off').click();
  await expect(region(page, 'Printer')).not.toContainText('TOTAL');
  await button(page.getByRole('status', { name: 'Notices' }), 'Undo').click();
  expect(String(await downloadedBy(button(region(page, 'Printer'), 'Download')))).toBe('TOTAL 42 \r\n');

  await enter(page, 'OPEN "O",1,":HP:":PRINT#1,CHR$(200);CHR$(1);:CLOSE');
  const tape = await downloadedBy(button(region(page, 'Punch'), 'Download'));
  // A tape has a blank leader and trailer.
  expect(String.fromCharCode(...tape)).toMatch(/^\0+\xc8\x01\0+$/);
});

test('a PROM is read-only, outlasts a reload, and comes back from its HEX file', async ({ page }) => {
  await enter(page, '10 PRINT "IN";"PROM"');
  await expect(region(page, 'Editor')).toContainText('PROM');
  await showTab(page, 'PROMs');
  await page.getByLabel('Address', { exact: true }).fill('9950H');
  await button(page, 'Plug in').click();
  await expect(page.getByRole('alert')).toContainText('a PROM cannot lie there');
  await page.getByLabel('Address', { exact: true }).fill('0E000H');
  await button(page, 'Plug in').click();
  const hex = await downloadedBy(button(page, 'Download PROG as Intel HEX'));

  await openPage(page);
  await enter(page, 'NEW', 'POKE 0E000H,0:PRINT CHR$(PEEK(0E000H)):PRUN 0E000H');
  await expectScreen(page, /\n1\nINPROM\nOk$/);
  await showTab(page, 'PROMs');
  await button(page, 'Unplug PROG').click();
  await enter(page, 'NEW', 'PRINT PEEK(0E000H)');
  await expectScreen(page, / 0\nOk$/);
  await region(page, 'PROMs').locator('[type=file]').setInputFiles({ name: 'again.hex', mimeType: '', buffer: hex });
  await button(page, 'PRUN 0E000H').click();
  await expectScreen(page, /\nPRUN 0E000H\nINPROM\nOk$/);
});

test('RMX/80 keeps the program, talks to :L1:, and starts a PROM on restart', async ({ page }) => {
  await enter(page, '10 OPEN "I",1,":L1:":LINE INPUT#1,A$:CLOSE', '20 OPEN "O",1,":L1:":PRINT#1,"GOT ";A$:CLOSE');
  await expect(region(page, 'Editor')).toContainText('GOT');
  await chooseSettings(page, 'RMX/80');
  await expectScreen(page, /RMX\/80/);
  await showTab(page, 'PROMs');
  await button(page, 'Plug in').click();
  await page.getByLabel('Start on restart').click();
  await enter(page, 'NEW');
  await expectScreen(page, /NEW\nOk$/);
  await button(page, 'Settings').click();
  await button(page, 'Restart the machine').click();
  await page.getByLabel('Line for :L1:').fill('PING');
  await button(page, 'Send').click();
  await expect(region(page, ':L1:')).toContainText('GOT PING');
});
