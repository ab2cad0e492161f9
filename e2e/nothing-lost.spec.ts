import { expect, test } from '@playwright/test';
import { button, enter, chooseSettings, expectScreen, openPage, region } from './support/console.ts';
import {
  choose,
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
  await expect.poll(() => page.evaluate(() => window.askedToPersist)).toBe(true);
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

test('a file left open outlasts a reload, and the one that it replaced is under Recover', async ({ page }) => {
  await openPage(page);
  await perform(page, 'OPEN "O",1,"S":PRINT#1,"OLD":CLOSE', '10 OPEN "O",1,"S":PRINT#1,"A"', 'RUN');
  await reload(page);
  await enter(page, 'OPEN "I",1,"S":INPUT#1,A$:PRINT A$;A$');
  await expectScreen(page, /^AA$/m);
  await button(page, 'Recover').click();
  await expect(dialog(page).getByRole('listitem')).toHaveText([/:F0:S Replaced.*OLD/]);
});

test('storage that fails for a while cuts no file short, and gives no backup with holes', async ({ page }) => {
  await openPage(page);
  await perform(page, 'OPEN "R",1,"R":FOR I=1 TO 5:PUT 1,I:NEXT:CLOSE');
  await page.addInitScript(() => {
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (...args) {
      if (window.isMended) return open.apply(this, args);
      throw new DOMException('', 'UnknownError');
    };
  });
  await reload(page);
  await enter(page, 'OPEN "R",1,"R"');
  await expectScreen(page, 'Disk I/O error');
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await choose(page, 'Backups and images', 'Back up all drives');
  await expect(notices(page)).toContainText('No backup was made');

  await page.evaluate(() => (window.isMended = true));
  await button(region(page, 'Drives'), 'Try again').click();
  await expectFiles(page, 'R');
  await perform(page, 'OPEN "R",1,"R":PUT 1,1:CLOSE');
  expect((await storedRecords(page))['drive:0'].slots[0].data).toHaveLength(640);
  expect(downloads).toEqual([]);
});

test('files with no backup are mentioned until there is one, or the storage is persistent', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persisted = navigator.storage.persist = async () => 'isPersistent' in sessionStorage;
  });
  await openPage(page);
  const reminder = region(page, 'Drives').getByText('has no backup');
  await perform(page, '10 REM', 'SAVE "A"', 'SAVE ":F3:B"');
  await expect(reminder).toHaveAttribute('title', /^2 files/);
  await downloaded(page, () => button(page, 'Back up').click());
  await expect(reminder).toBeHidden();
  await reload(page);
  await perform(page, '20 REM', 'SAVE "A"');
  await expect(reminder).toHaveAttribute('title', /^1 file /);

  await page.evaluate(() => (sessionStorage.isPersistent = true));
  await page.clock.install();
  await reload(page);
  await expectFiles(page, 'A');
  await page.clock.runFor(1000);
  await perform(page);
  await expect(reminder).toBeHidden();
});

test('a PROM that starts on restart says that it replaced the program', async ({ page }) => {
  await openPage(page);
  await chooseSettings(page, 'RMX/80');
  await page.evaluate(() => {
    const proms = [{ name: 'P', address: 0xe000, base64: btoa('10 PRINT "FROM PROM"\r\n\x1a') }];
    localStorage['basic80.proms'] = JSON.stringify({ version: 1, proms, startAddress: 0xe000 });
  });
  await perform(page, '10 REM MINE');
  await reload(page);
  await expect(notices(page)).toContainText('has replaced your program');
  await button(notices(page), 'Show it').click();
  await bringBack(page, '10 REM MINE');
  await expectProgram(page, '10 REM MINE');
});
