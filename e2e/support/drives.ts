import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';
import { button, enter, expectScreen, region } from './console.ts';

export type HostFiles = Record<string, string | Uint8Array>;

let commandsSoFar = 0;

/** Types lines, and waits until BASIC has answered them all. */
export async function perform(page: Page, ...lines: string[]): Promise<void> {
  const mark = ++commandsSoFar;
  await enter(page, ...lines, `?-${mark}`);
  await expectScreen(page, new RegExp(`^-${mark}\\nOk$`, 'm'));
}

export async function expectProgram(page: Page, ...lines: string[]): Promise<void> {
  await enter(page, 'LIST');
  await expectScreen(page, ['\nLIST', ...lines, 'Ok'].join('\n'));
}

export function fileRow(page: Page, name: string): Locator {
  return region(page, 'Drives')
    .getByRole('row')
    .filter({ has: button(page, name) });
}

export async function expectFiles(page: Page, ...names: string[]): Promise<void> {
  await expect(region(page, 'Drives').locator('.file-count')).toContainText(`${names.length} file`);
  await expect(region(page, 'Drives').getByTitle('View')).toHaveText(names);
}

export async function choose(page: Page, menu: string, item: string): Promise<void> {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).first().click();
}

export function actOn(page: Page, file: string, item: string): Promise<void> {
  return choose(page, `Actions for ${file}`, item);
}

export function notices(page: Page): Locator {
  return page.getByRole('status', { name: 'Notices' });
}

export function dialog(page: Page): Locator {
  return page.getByRole('dialog');
}

export async function drop(target: Locator, files: HostFiles): Promise<void> {
  const encoded = Object.entries(files).map(([name, data]) => [name, Buffer.from(data).toString('base64')]);
  const dataTransfer = await target.page().evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of files) {
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    }
    return transfer;
  }, encoded);
  await target.dispatchEvent('dragover', { dataTransfer });
  await target.dispatchEvent('drop', { dataTransfer });
}

export async function downloaded(page: Page, action: () => Promise<void>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFile(await download.path());
}

/** The page's IndexedDB records, with bytes as text. */
export function storedRecords(page: Page): Promise<Record<string, { slots?: { name: string; data: string }[] }>> {
  return page.evaluate(async () => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await answer(indexedDB.open('basic80'));
    const store = database.transaction('records').objectStore('records');
    const [keys, values] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll())]);
    database.close();
    const asText = (_key, value) =>
      value instanceof Uint8Array ? Array.from(value, (byte) => String.fromCharCode(byte)).join('') : value;
    return JSON.parse(JSON.stringify(Object.fromEntries(keys.map((key, index) => [key, values[index]])), asText));
  });
}

/** Waits until IndexedDB holds `text`, such as a remark in the working program. */
export async function expectStored(page: Page, text: string): Promise<void> {
  await expect.poll(async () => JSON.stringify(await storedRecords(page))).toContain(text);
}

/** Closes a tab, and waits until the browser has let go of its locks, as it will have by any later visit. */
export async function closeTab(page: Page, how: 'close' | 'crash' = 'close'): Promise<void> {
  const context = page.context();
  const url = page.url();
  if (how === 'crash') {
    const crashed = page.waitForEvent('crash');
    (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
    await crashed;
  }
  await page.close();
  const witness = await context.newPage();
  await witness.route('**/witness', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await witness.goto(new URL('witness', url).href);
  await expect.poll(() => witness.evaluate(async () => (await navigator.locks.query()).held?.length)).toBe(0);
  await witness.close();
}
