/**
 * The main job in an ordinary Firefox, over WebDriver BiDi: `npm run test:firefox`. Playwright needs a Firefox of its
 * own build, so this uses Puppeteer.
 */
import { launch, type Page } from 'puppeteer-core';
import { preview } from 'vite';
import { findFirefox } from './support/firefox.ts';

const SCREEN = '#console .xterm-rows';
const DRIVES = '[aria-label=Drives]';

const executablePath = findFirefox();
if (!executablePath) {
  console.error('Firefox was not found. On Debian, run `sudo apt-get install firefox-esr`. Elsewhere, get it from');
  console.error('https://www.firefox.com/, and put it on PATH or set BASIC80_FIREFOX to its full path.');
  process.exit(1);
}

async function expectText(page: Page, selector: string, text: string): Promise<void> {
  const holds = (selector, text) =>
    document.querySelector(selector)?.textContent.replaceAll('\u00a0', ' ').includes(text);
  await page.waitForFunction(holds, { polling: 50 }, selector, text).catch(async (cause) => {
    throw new Error(`${selector} lacks "${text}". The page has: ${await page.evaluate('document.body.innerText')}`, {
      cause,
    });
  });
}

async function type(page: Page, ...lines: string[]): Promise<void> {
  await page.focus('#console .xterm-helper-textarea');
  for (const line of lines) await page.keyboard.type(`${line}\n`);
}

async function step(name: string, work: () => Promise<void>): Promise<void> {
  await work();
  console.log(`ok: ${name}`);
}

const server = await preview({ configFile: false, preview: { host: '127.0.0.1', port: 0 } });
const browser = await launch({ browser: 'firefox', executablePath, defaultViewport: { width: 1440, height: 900 } });
try {
  const page = await browser.newPage();

  await step(`${await browser.version()} signs on`, async () => {
    await page.goto(server.resolvedUrls!.local[0]);
    await expectText(page, SCREEN, 'Ok');
  });

  await step('a program is typed, saved, run and broken', async () => {
    await type(page, '10 PRINT SQR(2)', '20 GOTO 20', 'SAVE "MINE"', 'RUN');
    await expectText(page, SCREEN, ' 1.414214');
    await page.keyboard.down('Control');
    await page.keyboard.press('c');
    await page.keyboard.up('Control');
    await expectText(page, SCREEN, 'Break in 20');
  });

  await step('a listing is dropped', async () => {
    await expectText(page, DRIVES, 'MINE');
    await page.$eval(DRIVES, (pane) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['10 PRINT "DROP";"PED"\n'], 'hello.bas'));
      pane.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    });
    await page.waitForSelector('[aria-label="Start HELLO.BAS"]');
  });

  await step('the program and the files outlast a reload', async () => {
    await page.reload();
    await expectText(page, '.cm-content', 'GOTO 20');
    await expectText(page, DRIVES, 'MINE');
    await page.locator('[aria-label="Start HELLO.BAS"]').click();
    await expectText(page, SCREEN, 'DROPPED');
  });

  await step('its link runs for someone else', async () => {
    await page.locator('::-p-aria([name="Share"][role="button"])').click();
    const link = await page
      .locator('::-p-aria([name="Share link"][role="textbox"])')
      .map((field) => field.value)
      .wait();
    const receiver = await (await browser.createBrowserContext()).newPage();
    await receiver.goto(link);
    await expectText(receiver, SCREEN, 'DROPPED');
    await receiver.close();
  });

  await step("the worker fetches ISIS-II's commands", async () => {
    await page.keyboard.press('Escape');
    await type(page, 'EXIT', 'COPY MINE TO YOURS');
    await expectText(page, SCREEN, 'COPIED :F0:MINE TO :F0:YOURS');
  });

  await step("the worker fetches Microsoft's 5.21, which shares the first chunk's errors", async () => {
    await page.locator('::-p-aria([name="Machine: ISIS-II"])').click();
    await page.locator('::-p-text(5.21)').click();
    await expectText(page, SCREEN, 'dialect 5.21');
    await type(page, 'PRINT SQR(2);"ROOT"', 'LOAD "NONE"');
    await expectText(page, SCREEN, ' 1.41421 ROOT');
    await expectText(page, SCREEN, 'File not found');
  });
} finally {
  await browser.close();
  await server.close();
}
