import { expect, type Page, test } from '@playwright/test';
import { button, enter, expectScreen, focusConsole, openPage, paste, region, showTab } from './support/console.ts';
import { actOn, choose, closeTab, dialog, drop, expectStored, fileRow, notices, perform } from './support/drives.ts';
import { editor, expectEditor, writeInEditor } from './support/editor.ts';

const LOOP = '10 WHILE N<3:N=N+1:WEND\r\n20 PRINT "COUNTED";N\r\n';

const machineMenu = (page: Page) => page.getByRole('button', { name: /^Machine: / });
const expectMachine = (page: Page, name: string) => expect(machineMenu(page)).toHaveText(name);

async function changeTo(page: Page, name: string) {
  await machineMenu(page).click();
  await page.getByRole('menuitem', { name }).click();
  await expectMachine(page, name);
}

async function bringBack(page: Page, text: string) {
  await button(region(page, 'Drives'), 'Recover').click();
  await button(dialog(page).getByRole('listitem').filter({ hasText: text }).first(), 'Bring back').click();
}

test('a change carries the program as text, names what did not fit, and keeps it for Recover', async ({ page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await openPage(page);
  await perform(page, '10 PRINT 1/3');
  expect(fetched.filter((url) => /mbasic|advice/.test(url))).toEqual([]);
  await changeTo(page, 'MBASIC 5.21');
  await enter(page, '20 LPRINT "PAPER"', '30 END:A=0FFFFFH', 'RUN');
  await expectScreen(page, /RUN\n \.333333\nOk$/);
  await expect(region(page, 'Printer')).toContainText('PAPER');
  await expect(page.getByRole('tab', { name: 'PROMs' })).toBeHidden();

  await changeTo(page, 'ISIS-II');
  await expect(notices(page)).toContainText('Line 30 did not fit ISIS-II');
  await expectEditor(page, '10 PRINT 1/3', '20 LPRINT "PAPER"');
  await bringBack(page, 'MBASIC 5.21');
  await expectMachine(page, 'MBASIC 5.21');
  await expect(editor(page)).toContainText('30 END:A=');
});

test('two tabs keep their own machines over a reload and a closing', async ({ page, context }) => {
  await openPage(page);
  await perform(page, '10 PRINT 1.5;"INTEL"');
  const other = await context.newPage();
  await openPage(other);
  await changeTo(other, 'MBASIC 4.51');
  await perform(other, '10 PRINT 2.5;"BOOKS"');
  await expectStored(other, 'BOOKS');
  await page.reload();
  await expectMachine(page, 'ISIS-II');
  await expectEditor(page, '10 PRINT 1.5;"INTEL"');
  await page.close();
  await closeTab(other);
  const visit = await context.newPage();
  await openPage(visit);
  await expectMachine(visit, 'MBASIC 4.51');
  await expectEditor(visit, '10 PRINT 2.5;"BOOKS"');
});

test('a protected program runs, stays unseen, and outlasts SYSTEM and a change', async ({ page }) => {
  await openPage(page);
  await changeTo(page, 'MBASIC 5.21');
  await perform(page, '10 PRINT 6*7:REM SECRET', 'SAVE "P",P', 'NEW', 'LOAD "P"');
  await expect(editor(page)).toContainText('saved protected');
  await enter(page, 'SYSTEM');
  await expect(notices(page)).toContainText('SYSTEM has started BASIC afresh');
  await bringBack(page, 'protected');
  await expect(editor(page)).toContainText('saved protected');
  await changeTo(page, 'ISIS-II');
  await expect(notices(page)).toContainText('A protected program cannot be carried');
  await button(page, 'Start P.BAS').click();
  await expectScreen(page, /RUN "P.BAS"\n 42\nOk$/);
  await expect(editor(page)).not.toContainText('SECRET');
});

test('a machine that cannot be fetched changes nothing, and a link waits for it', async ({ page, context }) => {
  await context.route('**/mbasic5-*.js', (route) => route.abort());
  await openPage(page);
  await perform(page, '10 PRINT "KEPT"');
  await choose(page, 'Machine: ISIS-II', 'MBASIC 5.21');
  await expect(notices(page)).toContainText('MBASIC 5.21 could not be fetched, so nothing has changed');
  await enter(page, 'RUN');
  await expectScreen(page, /KEPT\nOk$/);

  const linked = await context.newPage();
  await linked.goto('./#machine=mbasic5&program=10%20WRITE%201,2');
  await expect(notices(linked)).toContainText('MBASIC 5.21 could not be fetched');
  await context.unrouteAll();
  await button(linked, 'Try again').click();
  await expectScreen(linked, /^1,2$/m);
});

test('Start picks the machine, has a way back, and remembers a choice', async ({ page }) => {
  await openPage(page);
  await drop(region(page, 'Drives'), { 'loop.bas': LOOP });
  await expect(fileRow(page, 'LOOP.BAS')).toContainText('MBASIC 5.21');
  await enter(page, 'LOAD "LOOP.BAS"');
  await expect(button(notices(page), 'Change to MBASIC 5.21')).toBeVisible();
  await expectMachine(page, 'ISIS-II');

  await button(page, 'Start LOOP.BAS').click();
  await expectScreen(page, /COUNTED 3\nOk$/);
  await expect(notices(page)).toContainText('Changed to MBASIC 5.21.');
  await button(page, 'Back to ISIS-II').click();
  await expectScreen(page, /Syntax error in 10/);
  await page.reload();
  await choose(page, 'Machine for LOOP.BAS: ISIS-II', 'Automatic');
  await expect(fileRow(page, 'LOOP.BAS')).toContainText('MBASIC 5.21');
});

test('an error that is a difference of machines offers the other first, and a paste offers too', async ({ page }) => {
  await openPage(page);
  await drop(region(page, 'Drives'), { 'on.bas': '10 READ K:ON K GOTO 30\n20 PRINT "FELL THROUGH"\n30 DATA 2\n' });
  await button(page, 'Start ON.BAS').click();
  const first = page.locator('.error-offers').getByRole('button').first();
  await expect(first).toHaveText(/^Run it on MBASIC/);
  await first.click();
  await expectScreen(page, /FELL THROUGH\nOk$/);
  await changeTo(page, 'ISIS-II');
  await expect(fileRow(page, 'ON.BAS')).toContainText('MBASIC');

  await perform(page, 'NEW');
  await paste(page, LOOP);
  await button(notices(page), 'Change to MBASIC 5.21').click();
  await expectMachine(page, 'MBASIC 5.21');
  await enter(page, 'RUN');
  await expectScreen(page, /COUNTED 3\nOk$/);
});

test('a foreign listing is named, and translated in the editor alone', async ({ page }) => {
  const listing = '10 KEY OFF:CLS\r\n20 LOCATE 3,5:PRINT "HERE"\r\n';
  await openPage(page);
  await drop(region(page, 'Drives'), { 'gw.bas': listing });
  await expect(fileRow(page, 'GW.BAS')).toContainText('GW-BASIC');
  await actOn(page, 'GW.BAS', 'Load');
  await expect(region(page, 'Editor')).toContainText(/looks like a program for GW-BASIC.*LOCATE/);
  await button(region(page, 'Editor'), 'Translate it').click();
  await expect(editor(page)).not.toContainText('LOCATE');
  await button(page, 'Run').click();
  await expectScreen(page, /^\n\n {4}HERE\nOk$/);
  await button(page, 'GW.BAS').click();
  await expect(dialog(page)).toContainText('LOCATE 3,5');
});

test('machine=auto chooses, the workbench fits 5.21, and Share names the machine', async ({ page }) => {
  await openPage(page, `./#machine=auto&program=${encodeURIComponent(LOOP)}`);
  await expectScreen(page, /COUNTED 3/);
  await writeInEditor(page, '10 WHILE TOTAL.SO.FAR<1', '20 TOTAL.SO.FAR=7:STOP', '30 WEND');
  await button(page, 'Run').click();
  await expect(region(page, 'Variables')).toContainText(/TOTAL\.SO\.FAR.*WHILE in/s);
  await button(page, 'Share').click();
  await expect(page.getByRole('textbox', { name: 'Share link' })).toHaveValue(/#machine=mbasic5&v1=/);
  await page.keyboard.press('Escape');
  await showTab(page, 'Help');
  await page.getByRole('searchbox').fill('lprint');
  await button(page, 'Try it').click();
  await expect(region(page, 'Help')).toContainText(/On the printer:\s+TOTAL 42/);
});

test('an example starts on its own machine, and SNAKE takes keys as it moves', async ({ page }) => {
  await openPage(page);
  await button(page, 'All examples').click();
  await button(page, 'Start SNAKE.BAS').click();
  await expectScreen(page, 'Press a key');
  await focusConsole(page);
  // Its first byte starts the game, and the rest turn the snake, which then runs into the wall by itself.
  await page.keyboard.press('ArrowUp');
  await expectScreen(page, /^#+\n##\s+\[\]\s+##$[^]*crashed/m);
  await button(page, 'Start LANDER.BAS').click();
  await expectMachine(page, 'ISIS-II');
});
