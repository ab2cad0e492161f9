import AxeBuilder from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';
import { button, enter, expectScreen, region, showTab } from './support/console.ts';
import { editor, editorLine, openWithProgram } from './support/editor.ts';

const PROGRAM = [
  '10 DIM T(2,1):N$="ADA":OPEN "O",#1,"LOG"',
  '20 FOR I=1 TO 3',
  '30 GOSUB 100',
  '40 NEXT',
  '50 PRINT N$;S;T(2,1):END',
  '60 PRINT "NEVER"',
  '100 S=S+I',
  '110 RETURN',
];

async function expectPausedAt(page: Page, line: number): Promise<void> {
  await expect(editorLine(page, line)).toHaveAttribute('aria-current', 'step');
  await expect(region(page, 'Variables')).toContainText(`Paused before line ${line}`);
}

async function change(page: Page, name: string, value: string): Promise<void> {
  await button(page, `Change ${name}`).press('Enter');
  await page.keyboard.type(`${value}\n`);
  await expect(button(page, `Change ${name}`)).toBeFocused();
}

test('a breakpoint pauses the program, whose variables can then be read and changed', async ({ page }) => {
  await openWithProgram(page, ...PROGRAM);
  await page.keyboard.press('F9');
  await button(page, 'Run').click();
  await expectPausedAt(page, 110);
  const variables = region(page, 'Variables');
  await expect(variables.getByRole('listitem')).toHaveText([
    'GOSUB in line 30',
    'FOR I TO 3 STEP 1 in line 20',
    /#1 .*LOG output/,
  ]);

  await change(page, 'S', 'MANY');
  await expect(page.getByText('S was not changed')).toBeVisible();
  await change(page, 'S', '100');
  await change(page, 'N$', 'BOB');
  await variables.getByText('T(0 to 2, 0 to 1)').click();
  await change(page, 'T(2,1)', '8');
  await button(page, 'Continue').click();
  await expect(button(page, 'Change S')).toHaveText('102');

  await page.getByTitle('Breakpoint', { exact: true }).click();
  await button(page, 'Continue').click();
  await expectScreen(page, 'BOB 105  8\nOk');
  await expect(editor(page).locator('[aria-current]')).toHaveCount(0);
});

test('a breakpoint follows its line through Renumber and RENUM', async ({ page }) => {
  await openWithProgram(page, ...PROGRAM);
  await page.keyboard.press('F9');
  await button(page, 'Renumber').click();
  await enter(page, 'RENUM 500');
  await expect(editorLine(page, 570)).toHaveText('570 RETURN');
  await enter(page, 'RUN');
  await expectPausedAt(page, 570);
});

test('a breakpoint follows Renumber of a paused program, into the next run', async ({ page }) => {
  await openWithProgram(page, ...PROGRAM);
  await page.keyboard.press('F9');
  await button(page, 'Run').click();
  await expectPausedAt(page, 110);
  await button(page, 'Renumber').click();
  await expect(page.getByTitle('Breakpoint', { exact: true })).toBeVisible();
  await button(page, 'Run').click();
  await expectPausedAt(page, 80);
});

test('Step follows a GOSUB, and Over does not', async ({ page }) => {
  await openWithProgram(page, ...PROGRAM);
  for (const line of [10, 20, 30, 100, 110, 40, 30]) {
    await page.getByRole('button', { name: 'Step' }).click();
    await expectPausedAt(page, line);
  }
  await button(page, 'Over').click();
  await expectPausedAt(page, 40);
  await expect(button(page, 'Change S')).toHaveText('3');
});

test('the profiler counts each line, and marks those never reached, until the program changes', async ({ page }) => {
  await openWithProgram(page, ...PROGRAM);
  await button(page, 'Profile').click();
  await button(page, 'Run').click();
  await expect(page.locator('.editor-count')).toHaveText(['1', '1', '3', '3', '1', 'never', '3', '3']);
  await expect(region(page, 'Editor')).toContainText('Never reached: 60.');
  await enter(page, '60');
  await expect(page.locator('.editor-count')).toHaveCount(0);
});

test('the memory view labels its regions, and follows a POKE', async ({ page }) => {
  await openWithProgram(page, '10 REM HI');
  await showTab(page, 'Memory');
  const bytes = page.getByRole('group', { name: 'Bytes in hex' });
  await expect(bytes).toContainText(/9940.* 0A 00 8F 20 48 49 .*Program/);
  await page.getByRole('textbox', { name: 'Address in hex' }).fill('C000');
  await enter(page, 'POKE 0C000H,171');
  await expect(bytes).toContainText(/C000\s*AB .*Free/);
});

test('axe finds no fault while debugging and reading the help, in any theme', async ({ page }) => {
  test.slow();
  await openWithProgram(page, ...PROGRAM.slice(0, -1), '105 CLS:RETURN');
  await button(page, 'Profile').click();
  await editor(page).press('F9');
  await button(page, 'Run').click();
  await expectPausedAt(page, 105);
  await expect(button(page, '1 problem')).toBeVisible();

  async function expectNoFaults(): Promise<void> {
    for (const theme of ['green', 'amber', 'paper']) {
      await page.evaluate((theme) => (document.documentElement.dataset.theme = theme), theme);
      const axe = new AxeBuilder({ page }).setLegacyMode();
      // Only colours differ between themes.
      if (theme !== 'green') axe.withRules('color-contrast');
      for (const part of [
        '.editor',
        '.editor-bar',
        '.editor-status',
        '.variables',
        '.memory',
        '.help',
        '.error-note',
      ]) {
        axe.include(part);
      }
      expect((await axe.analyze()).violations).toEqual([]);
    }
  }
  await expectNoFaults();

  await button(page, 'Continue').click();
  await expect(page.locator('.error-note')).toBeVisible();
  await showTab(page, 'Memory');
  await showTab(page, 'Help');
  await page.getByRole('searchbox', { name: 'Search the help' }).fill('gosub');
  await expectNoFaults();
});
