import { expect, test } from '@playwright/test';
import { button, enter, expectScreen, openPage, paste, region, screenText } from './support/console.ts';
import {
  dialog,
  drop,
  expectFiles,
  expectProgram,
  expectStored,
  notices,
  perform,
  storedRecords,
} from './support/drives.ts';

const linkTo = (listing) => `./#program=${encodeURIComponent(listing)}`;
/** Only the fragment changes, so it is the page that reloads itself. */
const acrossReload = (page, navigate) => Promise.all([page.waitForEvent('load'), navigate()]);
const linkField = (page) => page.getByRole('textbox', { name: 'Share link' });

test('a link runs at once in another browser, with just the files that were picked', async ({ page, browser }) => {
  await openPage(page);
  await perform(
    page,
    'OPEN "O",1,":F2:WORDS":PRINT #1,"FROM THE FILE":CLOSE',
    'SAVE "SECRET"',
    '10 OPEN "I",1,":F2:WORDS":LINE INPUT #1,A$:PRINT A$',
    '20 OPEN "I",2,"SECRET"',
  );
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('checkbox', { name: ':F2:WORDS' })).toBeChecked();
  await page.getByRole('checkbox', { name: ':F0:SECRET' }).uncheck();

  const other = await browser.newPage();
  await openPage(other, await linkField(page).inputValue());
  await expectScreen(other, 'FROM THE FILE\nFile not found in 20');
  await other.close();
});

test('Share holds what is in the editor, and can make a console-only page', async ({ page }) => {
  await openPage(page);
  await region(page, 'Editor').getByRole('textbox').fill('10 PRINT "FROM THE";" EDITOR"');
  await button(page, 'Share').click();
  await page.getByRole('checkbox', { name: 'Console only' }).check();
  const html = await page.getByRole('textbox', { name: 'HTML to embed' }).inputValue();

  await page.route('**/blog', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto('./blog');
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('.xterm-rows')).toContainText('FROM THE EDITOR');
  await expect(frame.getByRole('region')).toHaveCount(1);
  await expect(frame.getByRole('button', { name: 'Share' })).toHaveCount(0);
});

test("a link cannot reach the visitor's work, after a change of hash or a reload", async ({ page }) => {
  await openPage(page);
  await perform(page, '10 REM MINE', 'SAVE "MINE"');
  await expectStored(page, 'savedAt');
  const before = await storedRecords(page);

  await acrossReload(page, () => page.goto(linkTo('10 PRINT "FREE";DSKF(0):SAVE "THEIRS":SAVE "MINE":NEW')));
  await expectScreen(page, 'FREE 3895\nOk');
  await expectFiles(page, 'THEIRS', 'MINE');
  await page.reload();
  await expectScreen(page, 'FREE 3891\nOk');
  expect(await storedRecords(page)).toEqual(before);

  await acrossReload(page, () => page.evaluate(() => history.back()));
  await expectFiles(page, 'MINE');
  await expectProgram(page, '10 REM MINE');
});

test('"Keep this" copies the program, its files and PROMs in, and keeps the earlier program', async ({ page }) => {
  await openPage(page);
  await perform(page, '10 REM MINE');
  const theirs = '10 OPEN "O",1,"SCORES":PRINT #1,1:CLOSE';
  await acrossReload(page, () => page.goto(`${linkTo(theirs)}&prom=E000:2A`));
  await expectFiles(page, 'SCORES');
  await button(page, 'Keep this').click();

  await expect(notices(page)).toContainText('saved as :F0:SHARED.BAS');
  expect(page.url()).not.toContain('#');
  await expectFiles(page, 'SCORES', 'SHARED.BAS');
  await expectProgram(page, theirs);
  await enter(page, 'PRINT PEEK(0E000H)');
  await expectScreen(page, / 42\nOk$/);
  await perform(page, '20 END', 'SAVE "SHARED.BAS"');
  await button(page, 'Recover').click();
  await expect(dialog(page).getByRole('listitem')).toHaveText([/10 REM MINE/]);
});

test("files on a link's drives outlast a reload, and leaving offers to keep them", async ({ page }) => {
  await openPage(page);
  await perform(page, '10 REM MINE', 'SAVE "MINE"');
  const link = linkTo('10 REM THEIRS');
  await acrossReload(page, () => page.goto(link));
  await perform(page, 'OPEN "O",1,"SCORES":PRINT#1,1');
  await drop(region(page, 'Drives'), { 'drop.bas': '10 END' });
  await expectFiles(page, 'SCORES', 'DROP.BAS');
  const dialogs = [];
  page.on('dialog', (asked) => dialogs.push(asked.type()) && asked.accept());
  await page.reload();
  await expectFiles(page, 'SCORES', 'DROP.BAS');

  await button(page, 'Go to my own work').click();
  await expect(dialog(page)).toContainText(':F0:SCORES, :F0:DROP.BAS');
  await acrossReload(page, () => button(dialog(page), 'Keep them').click());
  await expectFiles(page, 'MINE', 'SCORES', 'DROP.BAS');
  await expectProgram(page, '10 REM MINE');

  await acrossReload(page, () => page.goto(link));
  await perform(page, 'SAVE "JUNK"');
  await expectFiles(page, 'JUNK');
  await button(page, 'Go to my own work').click();
  await acrossReload(page, () => button(dialog(page), 'Leave without them').click());
  await expectFiles(page, 'MINE', 'SCORES', 'DROP.BAS');
  expect(dialogs).toEqual(['beforeunload']);
});

test("a hand-written link's mending is told, and changes to it are warned of and outlast a reload", async ({
  page,
}) => {
  await openPage(page, linkTo('A TITLE\n10 PRINT \u201cHELLO\u201d'));
  await expectScreen(page, /^HELLO$/m);
  await expect(page.getByRole('group').filter({ hasText: 'on its listing' })).toContainText(/line 1\b/i);
  await perform(page, '20 REM CHANGED');
  const dialogs = [];
  page.on('dialog', (asked) => dialogs.push(asked.type()) && asked.accept());
  await page.reload();
  expect(dialogs).toEqual(['beforeunload']);
  await button(notices(page), 'Bring them back').click();
  await expectProgram(page, '10 PRINT "HELLO"', '20 REM CHANGED');
});

test('a long link is warned of, and one that is cut off gets a message and runs nothing', async ({ page }) => {
  await openPage(page);
  const lines = Array.from({ length: 400 }, (_, n) => `${n + 1} PRINT "${Math.sin(n)}"`);
  await paste(page, lines.join('\n') + '\n');
  await perform(page);
  await button(page, 'Share').click();
  await expect(dialog(page)).toContainText('too long for some chat and mail');

  const link = await linkField(page).inputValue();
  await acrossReload(page, () => page.goto(link.slice(0, -40)));
  await expect(page.getByRole('alert')).toContainText(/cut off/);
  await enter(page, 'LIST');
  await expectScreen(page, 'LIST\nOk');
  expect(await screenText(page)).not.toContain('RUN');
  await button(page, 'Go to my own work').click();
  await expect(region(page, 'Editor')).toContainText('1 PRINT "0"');
});
