import { expect, test } from '@playwright/test';
import { writeDisketteImage } from '../src/storage/images/write.ts';
import { readCallScript } from '../test/support/call-script.ts';
import { enter, expectScreen, openPage, region } from './support/console.ts';
import { drop, fileRow } from './support/drives.ts';

test("a dropped diskette's program runs from the prompt, which is fetched only then", async ({ page }) => {
  const fetched: string[] = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  await openPage(page);
  const { files } = readCallScript('PROGRAM TOOL\nOPEN MADE 2 0\nWRITE 2 text\nASM " JMP $"');
  const image = writeDisketteImage([{ name: 'TOOL', attributes: 0, data: files.TOOL }]);
  await drop(page.getByRole('tab', { name: ':F0:' }), { 'tools.img': image });
  await expect(region(page, 'Drives')).toContainText('tools.img is a diskette image');
  expect(fetched.join()).not.toContain('/resident-');

  await enter(page, 'EXIT', ':F0:TOOL');
  await expectScreen(page, 'WRITE 0000');
  expect(fetched.join()).toContain('/resident-');
  await page.keyboard.press('Control+c');
  await expectScreen(page, /\^C\n-/);
  await expect(fileRow(page, 'MADE')).toBeVisible();
});
