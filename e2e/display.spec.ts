import { expect, type Page, test } from '@playwright/test';
import {
  button,
  chooseSettings,
  enter,
  expectScreen,
  lookOf,
  openPage,
  region,
  screen,
  screenText,
  showTab,
} from './support/console.ts';
import { choose } from './support/drives.ts';

const fontSize = (page: Page) => screen(page).evaluate((rows) => parseFloat(getComputedStyle(rows).fontSize));
const rowCount = (page: Page) => screen(page).locator('> div').count();

test('colours end at Ok, and the console can be cleared, enlarged and made to ring', async ({ page }) => {
  await page.addInitScript(`self.rings = 0; OscillatorNode.prototype.start = () => self.rings++;
    OscillatorNode.prototype.stop = () => {}`);
  await openPage(page);
  await enter(page, 'PRINT CHR$(7);CHR$(27);"[31m";"R";"ED";CHR$(27);"[8m";CHR$(27);"[?25l"');
  await expectScreen(page, /^RED\nOk$/m);
  const colourOf = async (text: string) => (await lookOf(page, text)).colour;
  expect(await colourOf('Ok')).toBe(await colourOf('ISIS-II BASIC-80, V1.1'));
  expect(await colourOf('Ok')).not.toBe(await colourOf('RED'));
  await expect(screen(page).locator('.xterm-cursor')).toHaveCount(1);
  expect(await page.evaluate('rings')).toBe(0);

  await chooseSettings(page, 'Sound the bell');
  await enter(page, 'PRINT CHR$(7)');
  await expect.poll(() => page.evaluate('rings')).toBe(1);

  await enter(page, 'PRINT "HID";"ING";CHR$(27);"[8m":INPUT A');
  await expectScreen(page, /HIDING$/);
  await choose(page, 'Display', 'Clear and reset the console');
  await expect.poll(() => screenText(page)).not.toContain('HIDING');
  await enter(page, '42');
  await expectScreen(page, /^ *42\nOk$/);

  const fitted = await fontSize(page);
  await choose(page, 'Display', 'Fill the window');
  await expect(region(page, 'Editor')).toBeHidden();
  expect(await region(page, 'Console').boundingBox()).toMatchObject({ width: 1440 });
  await expect.poll(() => fontSize(page)).toBeGreaterThan(fitted);
  await button(page, 'Show the panes').click();
  await expect.poll(() => fontSize(page)).toBe(fitted);
  await chooseSettings(page, '20');
  await choose(page, 'Display', 'Larger text');
  await expect.poll(() => fontSize(page)).toBe(24);

  await showTab(page, 'Help');
  await region(page, 'Help').getByText('About', { exact: true }).click();
  await expect(region(page, 'Help').getByText('Nothing is uploaded')).toBeVisible();
});

test("a phone on its side has tabs and room for the console, and a link's banner can be put away", async ({
  browser,
}) => {
  const page = await browser.newPage({ viewport: { width: 844, height: 390 }, isMobile: true, hasTouch: true });
  await openPage(page, './#program=10%20END');
  await expect(region(page, 'Editor')).toBeHidden();
  await expect.poll(() => rowCount(page)).toBeGreaterThanOrEqual(13);
  await button(page, 'Dismiss the banner').tap();
  await expect.poll(() => rowCount(page)).toBeGreaterThanOrEqual(16);
  await choose(page, 'Display', "Show the link's banner");
  await expect(button(page, 'Keep this')).toBeVisible();
  await showTab(page, 'Editor');
  await expect(region(page, 'Editor')).toContainText('10 END');
  await page.close();
});
