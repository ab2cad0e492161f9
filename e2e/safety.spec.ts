import { expect, test } from '@playwright/test';
import { enter, expectScreen, lookOf, openPage, screen, showTab } from './support/console.ts';

test('what a program prints stays text', async ({ page }) => {
  await openPage(page);
  await enter(
    page,
    '10 CLEAR 1000:WIDTH 255:E$=CHR$(27):M$="<img src=x onerror=document.title=1>"',
    '20 PRINT E$;"[2J";E$;"[H";E$;"]0;TITLE";CHR$(7);E$;"]8;;https://example.com";CHR$(7);"LINK"',
    '30 PRINT E$;"[6n";E$;"[c";E$;"[?1004h";E$;"[31mRED";E$;"[m ";M$',
    '40 OPEN "O",1,":LP:":PRINT#1,M$:CLOSE:LINE INPUT A$:PRINT LEN(A$)',
    'RUN',
  );
  await expectScreen(page, /^LINK\nRED <img src=x onerror=document.title=1>$/);
  await showTab(page, 'Printer');
  await expect(page.locator('.paper')).toContainText('<img src=x');
  await enter(page, '');
  // Had the terminal answered a request, LINE INPUT would have taken the answer.
  await expectScreen(page, /\n 0\nOk$/);
  const plain = await screen(page).evaluate((rows) => getComputedStyle(rows).color);
  expect((await lookOf(page, 'RED')).colour).not.toBe(plain);
  await expect(page.locator('img, .xterm-rows [class*=underline]')).toHaveCount(0);
  await expect(page).toHaveTitle('BASIC-80');
});

test('the page asks only its own folder for anything, and its policy allows no more', async ({ page, baseURL }) => {
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  await openPage(page);
  await expect(page.locator('.cm-content')).toBeVisible();
  expect(requested.filter((url) => !url.startsWith(baseURL!))).toEqual([]);

  // The test's own server under its other name is another origin.
  const elsewhere = baseURL!.replace('127.0.0.1', 'localhost');
  const refused = await page.evaluate(async (url) => {
    const attempts = [
      () => fetch(url).catch(() => {}),
      () => (new Image().src = url),
      () => document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = 1' })),
    ];
    const directives: string[] = [];
    for (const attempt of attempts) {
      const violation = new Promise<SecurityPolicyViolationEvent>((resolve) => {
        document.addEventListener('securitypolicyviolation', resolve, { once: true });
      });
      attempt();
      directives.push((await violation).effectiveDirective);
    }
    return directives;
  }, elsewhere);
  expect(refused).toEqual(['connect-src', 'img-src', 'script-src-elem']);
});

const DEATHS = {
  'an exception': () => reportError(new Error('A test ends this worker.')),
  'closing without a word': () => void setTimeout(() => self.close()),
};

for (const [cause, die] of Object.entries(DEATHS)) {
  test(`a worker that dies by ${cause} is restarted with the program`, async ({ page }) => {
    await openPage(page);
    await enter(page, '10 PRINT "STILL";"HERE"', 'RUN');
    await expectScreen(page, /STILLHERE\nOk$/);
    await page.workers()[0].evaluate(die);
    await expect(page.getByRole('alert')).toContainText('has been restarted with your program');
    await enter(page, 'RUN');
    await expectScreen(page, /BYTES FREE\nOk\nRUN\nSTILLHERE\nOk$/i);
  });
}

test('a worker that cannot be fetched is reported, and can be tried again', async ({ page }) => {
  await page.route('**/entry-*.js', (route) => route.abort(), { times: 1 });
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('could not be fetched');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectScreen(page, /^Ok$/m);
});
