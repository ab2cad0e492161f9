import { expect, test } from '@playwright/test';
import { button, enter, expectScreen, openPage } from './support/console.ts';
import {
  closeTab,
  dialog,
  downloaded,
  expectFiles,
  expectProgram,
  expectStored,
  notices,
  perform,
  storedRecords,
} from './support/drives.ts';

async function reload(page) {
  await page.reload();
  await expectScreen(page, /^Ok$/m);
}

async function newTab(context) {
  const page = await context.newPage();
  await openPage(page);
  return page;
}

async function bringBack(page, text) {
  await button(dialog(page).getByRole('listitem').filter({ hasText: text }), 'Bring back').click();
}

test('files and the unsaved program survive a reload, and persistent storage is asked for', async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.askedToPersist = true)));
  await openPage(page);
  await perform(page, '10 PRINT "SAVED"', 'SAVE "A"', 'SAVE "B"', 'KILL "A"', 'RENAME "B" TO "C"', '20 REM UNSAVED');
  expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
  await reload(page);
  await expectProgram(page, '10 PRINT "SAVED"', '20 REM UNSAVED');
  await expectFiles(page, 'C');
});

test('after a crash the next visit has the program', async ({ page, context }) => {
  await openPage(page);
  await enter(page, '10 REM BEFORE THE CRASH');
  await expectStored(page, 'BEFORE THE CRASH');
  await closeTab(page, 'crash');
  const visit = await newTab(context);
  await expect(notices(visit)).toContainText('Your program from last time');
  await expectProgram(visit, '10 REM BEFORE THE CRASH');
});

test('programs replaced by NEW, LOAD and EXIT are brought back, even after a reload', async ({ page }) => {
  await openPage(page);
  await perform(page, '1 REM ONE', 'NEW', '2 REM TWO', 'LOAD ":F9:PI.BAS"', 'NEW', '3 REM THREE', 'EXIT', 'BASIC');
  await expectStored(page, '"EXIT"');
  await reload(page);
  for (const line of ['1 REM ONE', '2 REM TWO', '3 REM THREE']) {
    await button(page, 'Recover').click();
    await bringBack(page, line);
    await expectProgram(page, line);
  }
});

test("two tabs see each other's files and keep their own programs", async ({ page, context }) => {
  await openPage(page);
  await perform(page, '10 REM FIRST', 'SAVE "ONE"');
  const second = await newTab(context);
  await perform(second, '20 REM SECOND', 'SAVE "TWO"');
  for (const [tab, line] of [
    [page, '10 REM FIRST'],
    [second, '20 REM SECOND'],
  ]) {
    await expectFiles(tab, 'ONE', 'TWO');
    await reload(tab);
    await expectProgram(tab, line);
  }

  await page.close();
  await closeTab(second);
  const visit = await newTab(context);
  await expectProgram(visit, '20 REM SECOND');
  await button(notices(visit), 'Show it').click();
  await bringBack(visit, 'Left in a closed tab');
  await expectProgram(visit, '10 REM FIRST');
});

test("saving over another tab's change keeps that version, and tells both", async ({ page, context }) => {
  await openPage(page);
  const second = await newTab(context);
  await perform(page, '10 REM FIRST', 'SAVE "P"');
  await perform(second, '10 REM SECOND', 'SAVE "P"');
  await expect(notices(second)).toContainText('Another tab had changed :F0:P');
  await expect(notices(page)).toContainText('Your version has been kept');
  await button(notices(page), 'Show it').click();
  await bringBack(page, '10 REM FIRST');
  await button(dialog(page), 'Keep both').click();
  await expectFiles(second, 'P', 'P2');
  await enter(second, 'LOAD "P2"');
  await expectProgram(second, '10 REM FIRST');
});

test('a full store gives Disk full and a notice, and loses neither the old file nor the program', async ({ page }) => {
  await openPage(page);
  await perform(page, '10 REM OLD', 'SAVE "P",A');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await enter(page, '10 REM NEW', 'SAVE "P",A');
  await expectScreen(page, 'Disk full');
  await expect(notices(page)).toContainText("The browser's storage is full. :F0: was not changed.");
  const rescued = await downloaded(page, () => button(notices(page), 'Download the program').click());
  expect(String(rescued)).toBe('10 REM NEW\n');
  await reload(page);
  await expectProgram(page, '10 REM NEW');
  expect((await storedRecords(page))['drive:0'].slots).toMatchObject([{ name: 'P', data: '10 REM OLD\r\n' }]);
});

test('with all storage refused, SAVE is a disk error and the page still works', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'sessionStorage', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('', 'SecurityError');
        },
      });
    }
  });
  await openPage(page);
  await enter(page, '10 REM MINE', 'SAVE "P"');
  await expectScreen(page, 'Disk I/O error');
  await expect(notices(page)).toContainText('This browser does not let the page store anything');
  await enter(page, 'RUN ":F9:MANDEL.BAS"');
  await expectScreen(page, '@'.repeat(50));
  await button(page, 'Recover').click();
  await bringBack(page, '10 REM MINE');
  await expectProgram(page, '10 REM MINE');
});
