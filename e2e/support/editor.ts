import { expect, type Locator, type Page } from '@playwright/test';
import { openPage, region } from './console.ts';

export function editor(page: Page): Locator {
  return region(page, 'Editor').getByRole('textbox', { name: 'Program' });
}

export async function expectEditor(page: Page, ...lines: string[]): Promise<void> {
  await expect.poll(() => editor(page).locator('.cm-line').allTextContents()).toEqual(lines);
}

export function editorLine(page: Page, number: number): Locator {
  return editor(page)
    .locator('.cm-line')
    .filter({ hasText: new RegExp(`^${number} `) });
}

/** Replaces the editor's text, and leaves the cursor at its end. */
export async function writeInEditor(page: Page, ...lines: string[]): Promise<void> {
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(lines.join('\n'));
  await expectEditor(page, ...lines);
}

export async function openWithProgram(page: Page, ...lines: string[]): Promise<void> {
  await openPage(page);
  await writeInEditor(page, ...lines);
}
