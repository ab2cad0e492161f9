import { expect, type Locator, type Page } from '@playwright/test';

export function region(page: Page, name: string): Locator {
  return page.getByRole('region', { name, exact: true });
}

export function button(scope: Page | Locator, name: string): Locator {
  return scope.getByRole('button', { name, exact: true });
}

/** The console's visible rows. */
export function screen(page: Page): Locator {
  return page.locator('#console .xterm-rows');
}

/** What the console shows, a line for each row, without blanks at the ends. */
export async function screenText(page: Page): Promise<string> {
  const rows = await screen(page).locator('> div').allTextContents();
  return rows
    .map((row) => row.replaceAll('\u00a0', ' ').trimEnd())
    .join('\n')
    .trimEnd();
}

export async function expectScreen(page: Page, expected: string | RegExp): Promise<void> {
  await expect.poll(() => screenText(page), { intervals: [20, 50, 100] }).toMatch(expected);
}

/**
 * The place and colour of the last piece of the console that reads `text`. Both are read in one step, as xterm.js
 * replaces a row's elements whenever it draws.
 */
export function lookOf(page: Page, text: string): Promise<{ x: number; y: number; colour: string }> {
  return screen(page).evaluate((rows, text) => {
    const piece = [...rows.querySelectorAll('span')].findLast((span) => span.textContent.trim() === text);
    if (!piece) throw new Error(`The console does not show "${text}".`);
    const { x, y } = piece.getBoundingClientRect();
    return { x, y, colour: getComputedStyle(piece).color };
  }, text);
}

export async function selectWord(page: Page, word: string): Promise<void> {
  const { x, y } = await lookOf(page, word);
  await page.mouse.dblclick(x + 8, y + 8);
}

/** Opens the page and waits for `Ok`, and for the controls around the console. */
export async function openPage(page: Page, url = './'): Promise<void> {
  await page.goto(url);
  await expectScreen(page, /^Ok$/m);
  await expect(button(page, 'Run')).toBeVisible();
}

export async function focusConsole(page: Page): Promise<void> {
  await page.locator('#console .xterm-helper-textarea').focus();
}

/** Types lines at the console, each with RETURN. It does not wait for BASIC to answer. */
export async function enter(page: Page, ...lines: string[]): Promise<void> {
  await focusConsole(page);
  for (const line of lines) {
    await page.keyboard.insertText(line);
    await page.keyboard.press('Enter');
  }
}

export async function paste(page: Page, text: string): Promise<void> {
  await page.locator('#console .xterm-helper-textarea').evaluate((field, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export async function showTab(page: Page, name: string): Promise<void> {
  await page.getByRole('tab', { name, exact: true }).click();
}

/** Ticks options in the Settings dialog, by their labels. */
export async function chooseSettings(page: Page, ...labels: string[]): Promise<void> {
  await button(page, 'Settings').click();
  for (const label of labels) await page.getByRole('dialog').getByLabel(label, { exact: true }).click();
  await button(page, 'Done').click();
}

/** Waits for the toolbar to name the machine's state, such as `Running`. */
export async function expectState(page: Page, name: string): Promise<void> {
  await expect(page.locator('.toolbar .state')).toHaveText(name);
}
