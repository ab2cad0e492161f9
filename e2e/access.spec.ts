import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';
import { button, chooseSettings, enter, expectScreen, openPage, region, screen, showTab } from './support/console.ts';

async function expectNoSeriousFault(page: Page, onlyRule?: string) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (onlyRule ? axe.withRules(onlyRule) : axe).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

test('each stable name belongs to one element, even when matched loosely', async ({ page }) => {
  await openPage(page);
  for (const name of ['Console', 'Drives', 'Editor', 'Variables'])
    await expect(page.getByRole('region', { name })).toBeVisible();
  for (const name of ['Run', 'Break', 'Step', 'Share']) await expect(page.getByRole('button', { name })).toBeVisible();
});

test('axe finds no serious fault in any theme', async ({ page }) => {
  test.slow();
  await openPage(page);
  await enter(page, '10 A$="TEXT":B=SQR(2):REM NOTE', '20 PRINT C(11)', 'RUN');
  await expect(region(page, 'Editor')).toContainText('C(11)');
  await expect(region(page, 'Variables')).toContainText('TEXT');
  for (const theme of ['Amber', 'Paper', 'Green']) {
    await chooseSettings(page, theme);
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme.toLowerCase());
    // Only colours differ between themes.
    await expectNoSeriousFault(page, theme === 'Green' ? undefined : 'color-contrast');
  }
  for (const tab of ['Help', 'PROMs', 'Front panel']) await showTab(page, tab);
  await expect(page.getByRole('switch')).toHaveCount(8);
  await expectNoSeriousFault(page);
  await button(page, 'Settings').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await expectNoSeriousFault(page);
});

test('the keyboard alone leaves the console, runs a program and resizes a pane', async ({ page }) => {
  await openPage(page);
  await page.keyboard.type('10 PRINT "A');
  await page.keyboard.press('Tab');
  await page.keyboard.type('B"\n');
  await page.keyboard.press('Tab');
  await expect(button(page, 'Run')).toBeFocused();
  await page.keyboard.press('Enter');
  await expectScreen(page, /A {7}B\nOk$/);
  await expect(region(page, 'Console').getByRole('textbox')).toBeFocused();

  const width = async () => (await region(page, 'Console').boundingBox())!.width;
  const before = await width();
  await page.getByRole('separator', { name: 'Width of the side panes' }).press('ArrowLeft');
  await expect.poll(width).toBeLessThan(before);
  await enter(page, 'WIDTH 255:PRINT STRING$(81,"*")');
  await expectScreen(page, /^\*{80}\n\*$/m);
  await expect.poll(async () => (await screen(page).boundingBox())!.width).toBeLessThan(await width());
});

test('screen-reader mode announces what BASIC prints', async ({ page }) => {
  await openPage(page);
  await chooseSettings(page, 'Screen-reader mode');
  await page.getByRole('textbox', { name: 'Input line' }).fill('PRINT 6*7');
  await page.keyboard.press('Enter');
  await expect(region(page, 'Console').locator('[aria-live]')).toContainText('42');
  await expect(region(page, 'Console').getByRole('listitem').filter({ hasText: '42' })).toHaveCount(1);
});

test('a phone has tabs, a readable console, an input line and the keys that it lacks', async ({ browser }) => {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });
  await openPage(page);
  const line = page.getByRole('textbox', { name: 'Input line' });
  async function send(text: string) {
    await line.fill(text);
    await line.press('Enter');
  }
  await send('10 PRINT "HI":WAIT 0,1');
  await button(page, 'Run').tap();
  await expectScreen(page, /\nHI$/);
  await button(page, 'CONTROL').tap();
  await page.keyboard.insertText('c');
  await expectScreen(page, /Break in 10\nOk$/);

  await send('EDIT 10');
  await line.fill('IREM ');
  await button(page, 'ESC').tap();
  await button(page, 'Key by key').tap();
  await page.keyboard.insertText('L');
  await expectScreen(page, /10 REM PRINT "HI":WAIT 0,1\n10$/);
  await button(page, 'RETURN').tap();

  expect(await screen(page).evaluate((rows) => parseFloat(getComputedStyle(rows).fontSize))).toBeGreaterThanOrEqual(12);
  expect(await page.locator('.toolbar').evaluate((bar) => bar.scrollWidth)).toBe(390);
  await expectNoSeriousFault(page);
  await button(page, 'Key by key').tap();
  await send('PRINT STRING$(70,"*")');
  await button(page, 'Fit 80 columns').tap();
  await expectScreen(page, /^\*{70}$/m);

  await showTab(page, 'Editor');
  await expect(region(page, 'Editor')).toContainText('REM PRINT');
  await expect(region(page, 'Console')).toBeHidden();
  await showTab(page, 'Drives');
  await expect(region(page, 'Drives')).toBeVisible();
  await showTab(page, 'Console');
  await expectScreen(page, 'Break in 10');
  await page.close();
});
