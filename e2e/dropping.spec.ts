import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { zipSync } from 'fflate';
import { cpmImage } from '../test/support/cpm-image.ts';
import { button, enter, expectScreen, openPage, region, screen } from './support/console.ts';
import { actOn, dialog, downloaded, drop, expectFiles, notices } from './support/drives.ts';

test.beforeEach(({ page }) => openPage(page));

test('many files at once: listings are mended, data is untouched, and all of it is told', async ({ page }) => {
  const data = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  await drop(screen(page), {
    'My first program.txt': Buffer.from('\ufeffMY PROGRAM\n\n  10 PRINT \u201cHI\u201d;5\u20132', 'utf16le'),
    'bytes.dat': data,
    '<img src=x>.bas': '10 END\n',
  });
  await expectFiles(page, 'MYFIRSTP.TXT', 'BYTES.DAT', 'IMGSRCX.BAS');
  const report = page.getByRole('list', { name: 'What became of the files' });
  await expect(report).toContainText('My first program.txt is stored as MYFIRSTP.TXT');
  await expect(report).toContainText(/line 1\b.*line 3\b/is);
  await expect(report).toContainText('<img src=x>.bas');
  await button(page, 'Start MYFIRSTP.TXT').click();
  await expectScreen(page, /^HI 3$/m);
  expect([...(await downloaded(page, () => actOn(page, 'BYTES.DAT', 'Download as stored')))]).toEqual([...data]);
});

test('a file lands on the drive that it is dropped on, and the picker uses the selected one', async ({ page }) => {
  await drop(page.getByRole('tab', { name: ':F4:' }), { 'a.bas': '10 PRINT "DROPPED"' });
  await button(notices(page), 'Start it').click();
  await expectScreen(page, 'RUN ":F4:A.BAS"\nDROPPED');
  const [picker] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Add files').click()]);
  await picker.setFiles({ name: 'b.bas', mimeType: 'text/plain', buffer: Buffer.from('10 PRINT "PICKED"') });
  await expectFiles(page, 'A.BAS', 'B.BAS');
  await enter(page, 'RUN ":F4:B.BAS"');
  await expectScreen(page, /^PICKED$/m);
});

test('a clash asks first, and a write-protected file cannot be replaced', async ({ page }) => {
  const dropVersion = (version) => drop(screen(page), { 'a.bas': `10 PRINT "VERSION";${version}\n` });
  await dropVersion(1);
  await expectFiles(page, 'A.BAS');
  for (const [version, answer] of [
    [2, 'Replace'],
    [3, 'Skip'],
    [4, 'Keep both'],
  ]) {
    await dropVersion(version);
    await button(dialog(page), answer).click();
  }
  await expectFiles(page, 'A.BAS', 'A2.BAS');
  await enter(page, 'RUN "A.BAS"', 'RUN "A2.BAS"', 'ATTRIB "A.BAS","W1"');
  await expectScreen(page, /VERSION 2\n.*VERSION 4\n.*W1"\nOk/s);

  await dropVersion(5);
  await expect(button(dialog(page), 'Replace')).toBeDisabled();
  await page.keyboard.press('Escape');
  await button(page, 'Recover').click();
  await expect(dialog(page)).toContainText('10 PRINT "VERSION";1');
});

test("a file too big is refused unread, and another BASIC's or system's is named", async ({ page }) => {
  await page.evaluate(() => {
    const read = Blob.prototype.arrayBuffer;
    window.namesRead = [];
    Blob.prototype.arrayBuffer = function () {
      window.namesRead.push(this.name);
      return read.call(this);
    };
  });
  await drop(screen(page), {
    'film.mp4': new Uint8Array(600_000),
    'gw.bas': Buffer.from('ff7a120a0091202248492200000000', 'hex'),
    'cpm.img': Buffer.alloc(512_512, 0xe5).fill('\0PIP     COM\0', 13_312, 13_325),
  });
  const drives = region(page, 'Drives');
  await expect(drives).toContainText('film.mp4 was not stored. It is too big');
  await expect(drives).toContainText('GW-BASIC');
  await expect(drives).toContainText(/cpm\.img was not stored\..*CP\/M/);
  expect(await page.evaluate(() => window.namesRead)).toEqual(['gw.bas', 'cpm.img']);
});

test('a dropped HEX file is loaded into memory and called, unless its checksum is wrong', async ({ page }) => {
  // At 0E000H: MOV H,B / MOV L,C / DAD D / RET
  await drop(screen(page), {
    'add.hex': ':04E00000606919C971\r\n:00000001FF\r\n',
    'bad.hex': ':04E00000606919C972\r\n:00000001FF\r\n',
  });
  await actOn(page, 'BAD.HEX', 'Load into memory');
  await expect(notices(page)).toContainText('checksum');
  await actOn(page, 'ADD.HEX', 'Load into memory');
  await expect(notices(page)).toContainText('DEF USR=0E000H');
  await enter(page, '10 DEF USR=0E000H:PRINT "SUM";USR(40,2)', 'RUN');
  await expectScreen(page, 'SUM 42');
});

test('a classic listing that needs string space is offered the cure', async ({ page }) => {
  await drop(screen(page), { 'old.bas': '10 A$=STRING$(200,"*")\n20 PRINT "LENGTH";LEN(A$)\n' });
  await button(page, 'Start OLD.BAS').click();
  await expectScreen(page, 'Out of string space in 10');
  await page.getByRole('button', { name: 'CLEAR' }).click();
  await expectScreen(page, 'LENGTH 200');
});

test('a changed listing can be kept as it was, and still runs under its short name', async ({ page }) => {
  const text = '10 PRINT 1+\n\r2+3\n\x1a10 PRINT "OLD"';
  await drop(screen(page), { 'startrek.bas': text });
  await expect(region(page, 'Drives')).toContainText('It was changed');
  await button(page, 'Keep it as it was').click();
  await expect(notices(page)).toContainText('as it came');
  expect(String(await downloaded(page, () => actOn(page, 'STARTREK.BAS', 'Download as stored')))).toBe(text);
  await button(page, 'Start STARTREK.BAS').click();
  await expectScreen(page, 'RUN "STARTR.BAS"\n 6');
});

test('a zip arrives with one summary, and what does not fit goes on another drive', async ({ page }) => {
  const programs = Array.from({ length: 200 }, (_, i) => [`games/g${i}.bas`, Buffer.from(`10 PRINT "GAME";${i}\n`)]);
  await drop(screen(page), { 'games.zip': zipSync(Object.fromEntries(programs)) });
  const report = page.getByRole('list', { name: 'What became of the files' }).getByRole('listitem');
  await expect(report).toHaveText([/as 196 files\. 4 did not fit.*games\/g196\.bas/]);
  await report.getByRole('button', { name: 'Put the rest on :F1:' }).click();
  await expectFiles(page, 'G196.BAS', 'G197.BAS', 'G198.BAS', 'G199.BAS');
});

test('a dropped folder arrives with all below it, and Share ticks the files that a program names', async ({
  page,
}, info) => {
  mkdirSync(info.outputPath('quiz/more'), { recursive: true });
  const files = {
    'quiz.bas': '10 OPEN "I",1,"QUESTI":INPUT#1,A,B,C,D:PRINT "SUM";A+B+C+D\n',
    'more/question': '1,2\n3,4\n',
    'more/old.dsk': cpmImage([{ name: 'CP-M    TXT', text: 'HELLO' }]),
    '.DS_Store': '',
  };
  for (const [path, data] of Object.entries(files)) writeFileSync(info.outputPath('quiz', path), data);
  await expect(region(page, 'Drives')).toBeVisible();
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [info.outputPath('quiz')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await browser.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
  }
  await expectFiles(page, 'QUESTION', 'QUIZ.BAS', 'CP-M.TXT');
  await button(page, 'Start QUIZ.BAS').click();
  await expectScreen(page, 'SUM 10');
  await button(page, 'Share').click();
  await expect(dialog(page).getByRole('checkbox', { checked: true })).toHaveAccessibleName(/:F0:QUESTION/);
  const link = await page.getByRole('textbox', { name: 'Share link' }).inputValue();
  const other = await page.context().newPage();
  await openPage(other, link);
  await expectScreen(other, 'SUM 10');
});
