import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { enter, expectScreen, openPage, screen } from './support/console.ts';
import { closeTab, perform, storedRecords } from './support/drives.ts';

/** `BASIC80_CLOSINGS=100` is the full trial. */
const CLOSINGS = Number(process.env.BASIC80_CLOSINGS ?? 5);
const MOMENTS = fc.sample(fc.record({ delay: fc.noBias(fc.nat(150)), how: fc.constantFrom('close', 'crash') }), {
  seed: 1979,
  numRuns: CLOSINGS,
});

const [LINES, RECORDS] = [300, 40];
/** Writes version N of three files, again and again, and prints each that is acknowledged. Line 10 carries N. */
const WRITER = [
  '10 REM ######',
  '20 CLEAR 500:INPUT N',
  '30 V$=RIGHT$("     "+STR$(N),6)',
  `40 OPEN "O",1,"SEQ":FOR I=1 TO ${LINES}:PRINT #1,V$:NEXT:CLOSE:PRINT "SEQ";N;"."`,
  '50 OPEN "R",1,"REC":FIELD 1,128 AS R$',
  `60 FOR I=1 TO ${RECORDS}:LSET R$=V$:PUT 1,I:NEXT:CLOSE:PRINT "REC";N;"."`,
  '70 FOR I=1 TO 6:POKE 9947H+I,ASC(MID$(V$,I)):NEXT',
  '80 SAVE "PRG":PRINT "PRG";N;"."',
  '90 N=N+1:GOTO 30',
];

/** Keeps `acknowledged` up with the console, for as long as the page lives. */
async function watchAcknowledgements(page, acknowledged) {
  page.on('console', (message) => {
    for (const [, name, version] of message.text().matchAll(/(SEQ|REC|PRG)\s(\d+)\s\./g)) {
      acknowledged[name] = Math.max(acknowledged[name], Number(version));
    }
  });
  await screen(page).evaluate((rows) =>
    new MutationObserver(() => console.log(rows.textContent)).observe(rows, { childList: true, subtree: true }),
  );
}

async function storedFiles(page) {
  return Object.fromEntries((await storedRecords(page))['drive:0'].slots.map(({ name, data }) => [name, data]));
}

test(`closing the page at ${CLOSINGS} random moments leaves each file whole, and all that was acknowledged`, async ({
  context,
}) => {
  test.setTimeout(60_000 + CLOSINGS * 20_000);
  let page = await context.newPage();
  await openPage(page);
  // As on the original, a program that has been loaded saves one byte longer than when it was typed.
  await perform(page, ...WRITER, 'SAVE "PRG"', 'LOAD "PRG"', 'SAVE "PRG"');
  const program = (await storedFiles(page)).PRG;
  const acknowledged = { SEQ: 0, REC: 0, PRG: 0 };

  for (const [round, { delay, how }] of MOMENTS.entries()) {
    const first = (round + 1) * 1000;
    await watchAcknowledgements(page, acknowledged);
    await enter(page, 'RUN "PRG"', String(first));
    await expect.poll(() => acknowledged.PRG, { intervals: [10] }).toBeGreaterThanOrEqual(first);
    await page.waitForTimeout(delay);
    await closeTab(page, how);

    page = await context.newPage();
    await page.goto('./');
    await expectScreen(page, /^Ok$/m);
    const { SEQ, REC, PRG } = await storedFiles(page);
    const versions = { SEQ: SEQ.slice(0, 6), REC: REC.slice(0, 6), PRG: PRG.slice(7, 13) };
    expect({ SEQ, REC, PRG }).toEqual({
      SEQ: `${versions.SEQ}\r\n`.repeat(LINES),
      REC: versions.REC.padEnd(128).repeat(RECORDS),
      PRG: program.replace('######', versions.PRG),
    });
    for (const [name, version] of Object.entries(versions)) {
      expect(Number(version), `${name} after closing ${round + 1}`).toBeGreaterThanOrEqual(acknowledged[name]);
    }
  }
});
