import { expect, test } from '@playwright/test';
import { button, enter, expectScreen, openPage, region } from './support/console.ts';
import { editor, editorLine, expectEditor, openWithProgram, writeInEditor } from './support/editor.ts';

test('the editor and the console stay in step, and neither respells what is being typed', async ({ page }) => {
  await openPage(page);
  await enter(page, '10 ?"CONSOLE"');
  await expectEditor(page, '10 PRINT"CONSOLE"');

  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.type('\nprint 1.50');
  await enter(page, '5 REM FIRST', 'LIST');
  await expectScreen(page, '5 REM FIRST\n10 PRINT"CONSOLE"\n20 PRINT 1.5\nOk');
  await expectEditor(page, '5 REM FIRST', '10 PRINT"CONSOLE"', '20 print 1.50');

  await enter(page, 'DELETE 10-20');
  await expectEditor(page, '5 REM FIRST');
  await editor(page).press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expectScreen(page, 'RUN\nCONSOLE\n 1.5\nOk');
});

test('an edit waits for a running program, and spoils neither its variables nor CONT', async ({ page }) => {
  await openWithProgram(page, '10 A=7:INPUT B', '20 STOP', '30 PRINT "OLD"');
  await button(page, 'Run').click();
  await expectScreen(page, /^\?$/m);
  await writeInEditor(page, '10 PRINT "NEW"');
  await expect(region(page, 'Editor')).toContainText('Your changes are kept');

  await enter(page, '1');
  await expectScreen(page, 'Break in 20');
  await enter(page, 'PRINT A', 'CONT');
  await expectScreen(page, 'PRINT A\n 7\nOk\nCONT\nOLD\nOk');
  await enter(page, 'RUN');
  await expectScreen(page, 'RUN\nNEW\nOk');
  await expect(region(page, 'Editor')).not.toContainText('Your changes are kept');
});

test('held edits and half-typed text survive a reload, and a link neither sees nor changes them', async ({ page }) => {
  await openWithProgram(page, '10 GOTO 10');
  await button(page, 'Run').click();
  await expectScreen(page, /^RUN$/m);
  await writeInEditor(page, '10 GOTO 10', '20 PRINT "HELD"', 'half typ');
  await page.reload();
  await expectEditor(page, '10 GOTO 10', '20 PRINT "HELD"', 'half typ');
  await enter(page, 'RUN 20');
  await expectScreen(page, 'RUN 20\nHELD');

  await page.goto('about:blank');
  await openPage(page, './#program=10%20END');
  await expectEditor(page, '10 END');
  await writeInEditor(page, "a stranger's text");
  await page.goto('about:blank');
  await openPage(page);
  await expectEditor(page, '10 GOTO 10', '20 PRINT "HELD"', 'half typ');
});

test('it numbers lines, completes, renumbers, jumps and finds', async ({ page }) => {
  await openPage(page);
  await editor(page).focus();
  await page.keyboard.type('GOSUB 55\nA=AB\n55 RET');
  await expect(page.getByRole('option', { name: 'RETURN' })).toBeVisible();
  await page.keyboard.press('Tab');
  await expectEditor(page, '10 GOSUB 55', '20 A=AB', '55 RETURN');

  await button(page, 'Renumber').click();
  await expectEditor(page, '10 GOSUB 30', '20 A=AB', '30 RETURN');
  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.press('ControlOrMeta+b');
  await page.keyboard.type('B=1:');
  await expect(editorLine(page, 30)).toHaveText('30 B=1:RETURN');

  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('a=ab\n');
  await page.keyboard.press('Escape');
  await page.keyboard.type('END');
  await expect(editorLine(page, 20)).toHaveText('20 END');
});

test("a word processor's paste is cleaned, and takes the place of an offered number", async ({ page }) => {
  await openWithProgram(page, '10 REM');
  await page.keyboard.press('Enter');
  await editor(page).evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '100\u00a0PRINT “A”;2–1\r\n110 END');
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expectEditor(page, '10 REM', '100 PRINT "A";2-1', '110 END');
});

test('a file dropped on the editor goes to the drive, and not into the text', async ({ page }) => {
  await openWithProgram(page, '10 END');
  await editor(page).evaluate((field) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['20 STOP\n'], 'OTHER.BAS'));
    field.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(region(page, 'Drives')).toContainText('OTHER.BAS');
  await expectEditor(page, '10 END');
});

test('it colours as the tokeniser reads, explains keywords, and fixes a trap from the keyboard', async ({ page }) => {
  await openWithProgram(page, '10 TOTAL=SQR(4)', '20 GOTO 99');
  await expect(editor(page).locator('.basic-keyword')).toHaveText(['TO', 'GOTO']);
  await expect(button(page, '2 problems')).toBeVisible();
  await expect(region(page, 'Editor')).toContainText('There is no line 99.');

  await page.keyboard.press('F8');
  await expect(region(page, 'Editor')).toContainText('TOTAL has the keyword TO in it');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(editorLine(page, 10)).toHaveText('10 TTL=SQR(4)');
  await expect(button(page, '1 problem')).toBeVisible();

  await editor(page).getByText('SQR').hover();
  await expect(page.locator('.editor-hint')).toContainText('square root');
  await page.keyboard.press('ControlOrMeta+End');
  for (let i = 0; i < 4; i++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ControlOrMeta+i');
  await expect(page.locator('.editor-hint')).toContainText('Jumps to a line.');
});
