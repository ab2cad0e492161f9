import { expect, test } from 'vitest';
import { findFile, FormatError, MemoryDrives, runConsole, runProgram, toBytes, toText } from '../index.ts';

/** A console with the given replies, and what it has shown. */
function scripted(...replies: string[]) {
  const console = {
    shown: '',
    write: (bytes: Uint8Array) => void (console.shown += toText(bytes)),
    read: async () => (replies.length > 0 ? toBytes(replies.shift()!) : undefined),
  };
  return console;
}

test("a program runs on the caller's console, drives and ports", async () => {
  const console = scripted('2', '0\r');
  const drives = new MemoryDrives();
  const lamps: number[][] = [];
  const ports = { input: () => 22, output: (port: number, value: number) => void lamps.push([port, value]) };
  const result = await runProgram('10 INPUT A:OUT 1,A+INP(0):OPEN "O",1,":F2:A":PRINT#1,A', { console, drives, ports });
  expect([result, console.shown, lamps]).toEqual([{ outcome: 'ended' }, '? 20\r\n', [[1, 42]]]);
  expect(toText(findFile(drives.read(2), 'A')!.data)).toBe(' 20 \r\n');
});

test("'auto' chooses the machine, and without it the caller is advised", async () => {
  const source = '10 WHILE I<1:I=1:PRINT 1/3:WEND';
  const [console, advice] = [scripted(), []];
  const onAdvice = ({ model }) => advice.push(model);
  expect(await runProgram(source, { console, model: 'auto', onAdvice })).toEqual({ outcome: 'ended' });
  expect([console.shown, advice]).toEqual([' .333333 \r\n', []]);
  expect(await runProgram(source, { console, onAdvice })).toMatchObject({ outcome: 'error', line: 10 });
  expect(new Set(advice)).toEqual(new Set(['mbasic5']));
});

test("RMX/80 calls the caller's :L1: driver, and waits for it", async () => {
  const calls: string[] = [];
  const userDriver = {
    open: async (direction: string) => void calls.push(`open ${direction}`),
    read: async () => toBytes('PING\r\n'),
    write: async (bytes: Uint8Array) => void calls.push(toText(bytes)),
    close: async () => void calls.push('close'),
  };
  const program = '10 OPEN "I",1,":L1:":INPUT#1,A$:CLOSE:OPEN "O",1,":L1:":PRINT#1,A$;';
  await runProgram(program, { console: scripted(), model: 'rmx', userDriver });
  expect(calls).toEqual(['open input', 'close', 'open output', 'PING', 'close']);
});

test('an untrapped error is the result', async () => {
  const result = await runProgram('10 RETURN', { console: scripted() });
  expect(result).toEqual({ outcome: 'error', code: 3, message: 'RETURN without GOSUB', line: 10 });
});

test('the console runs until it has no more keys', async () => {
  const console = scripted('RUN\r');
  expect(await runConsole({ console }, '10 PRINT 1')).toEqual({ outcome: 'outOfInput' });
  expect(console.shown).toMatch(/^ISIS-II[^]*Ok\r\nRUN\r\n 1 \r\nOk\r\n$/);
});

test.each([
  ['a loop', '10 GOTO 10'],
  ['a WAIT', '10 WAIT 0,1'],
  ['a flood', '10 PRINT "X";:GOTO 10'],
  ['endless input', '10 INPUT A:GOTO 10'],
])('a signal stops %s', async (_, program) => {
  const console = { write: async () => undefined, read: async () => toBytes('1\r') };
  expect(await runProgram(program, { console, signal: AbortSignal.timeout(1) })).toEqual({ outcome: 'interrupted' });
});

test('nothing more is written until the last write is done', async () => {
  const pending: number[] = [];
  let count = 0;
  async function write() {
    pending.push(++count);
    await new Promise((resolve) => setImmediate(resolve));
    count--;
  }
  await runProgram('10 FOR I=1 TO 20000:PRINT I:NEXT', { console: { write } });
  expect(pending.length).toBeGreaterThan(5);
  expect(Math.max(...pending)).toBe(1);
});

test("a failure of the caller's console rejects, after open files are closed", async () => {
  const drives = new MemoryDrives();
  const console = { write: () => Promise.reject(new Error('unplugged')) };
  const program = '10 OPEN "O",1,"A":PRINT#1,"KEPT";\n20 PRINT:GOTO 20';
  await expect(runProgram(program, { console, drives })).rejects.toThrow('unplugged');
  expect(toText(findFile(drives.read(0), 'A')!.data)).toBe('KEPT');
});

test('text that is no program rejects', async () => {
  await expect(runProgram('Hello', { console: scripted() })).rejects.toThrow(FormatError);
});

const WAIT_FOR_KEY = '10 A$=INKEY$:IF A$="" THEN 10\n20 PRINT A$';

test('INKEY$ takes piped keys in turn, and finds nothing after them', async () => {
  const console = scripted('AB');
  const result = await runProgram('10 FOR I=1 TO 500:PRINT INKEY$;:NEXT:PRINT "."', { console, model: 'mbasic5' });
  expect([result, console.shown]).toEqual([{ outcome: 'ended' }, 'AB.\r\n']);
});

test('a program that polls for ever after its input has ended is out of input', async () => {
  expect(await runProgram(WAIT_FOR_KEY, { console: scripted(), model: 'mbasic5' })).toEqual({ outcome: 'outOfInput' });
});

test.each([
  ['a key', toBytes('XY'), 'ended', 'READY\r\nX\r\n'],
  ['CONTROL-C', Uint8Array.of(3), 'interrupted', 'READY\r\n^C\r\nBreak in 10\r\n'],
  ['the end of the keys', undefined, 'outOfInput', 'READY\r\n'],
])('a program that polls a live keyboard notices %s', async (_, keys, outcome, expected) => {
  let press;
  let shown = '';
  const console = {
    listen: (given) => void (press = given),
    write(bytes) {
      if (!shown) setTimeout(() => press(keys));
      shown += toText(bytes);
    },
  };
  const result = await runProgram(`5 PRINT "READY";INKEY$\n${WAIT_FOR_KEY}`, { console, model: 'mbasic5' });
  expect([result.outcome, shown]).toEqual([outcome, expected]);
});
