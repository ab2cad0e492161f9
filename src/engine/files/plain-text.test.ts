import { expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { toBytes, toText } from '../bytes.ts';
import { MemoryDrives } from './memory-drives.ts';

const READ = 'OPEN "I",1,"F":INPUT#1,A,B,C,D:PRINT A+B+C+D\n';
const COUNT = 'OPEN "I",1,"F":FOR I=0 TO 99:IF EOF(1) THEN PRINT I ELSE A$=INPUT$(1,1):NEXT\n';

function session(file: string, keys: string, options = {}) {
  const drives = new MemoryDrives([[{ name: 'F', data: toBytes(file), attributes: 0 }]]);
  const notices = [];
  const onEvent = (event) => event.type === 'notice' && notices.push(event.text);
  const output = new TestConsole(options, { drives, onEvent }).type(keys);
  return { output, notices, stored: toText(drives.read(0)[0].data) };
}

test.each(['1,2\n3,4\n', '\xef\xbb\xbf1,2\n3,4', '1,2\n3,4\n\x1a\x1a'])('data %j is read, and not changed', (file) => {
  expect(session(file, READ)).toMatchObject({ output: expect.stringContaining(' 10 '), stored: file });
});

test.each(['A\nB\x01', 'AB\n\0', '\nA\r\n'])('%j is not plain text with LF ends', (file) => {
  expect(session(file, COUNT).output).toContain('\n 4 ');
});

test('exactly as the original, LF ends no line', () => {
  expect(session('1,2\n3,4\n', READ, { exactText: true }).output).toContain('Input past end');
});

test('what a program printed comes back as it was', () => {
  expect(session('', `OPEN "O",1,"F":PRINT#1,"A";CHR$(10);:CLOSE\n${COUNT}`).output).toContain('\n 2 ');
});

test.each([
  '10 A=1\r\n20 B=5\n\n30 PRINT A+B\n',
  '10 IF 1 THEN\n20 ELSE END\r\n20 PRINT 6\r\n',
  toText(Buffer.from('\ufeff10 PRINT 6\n', 'utf16le')),
  '10 A=1\n20 PRINT A+5\n',
  '10 PRINT 1+\n\r2+3\n',
  '10 A=1\n\r20 PRINT A+5\n\r',
  '10 PRINT 6\r\n\x1a\x1a',
])('the listing %j runs', (file) => {
  expect(session(file, 'RUN "F"\n')).toEqual({ output: expect.stringContaining(' 6 '), notices: [], stored: file });
});

test('a listing ends at CONTROL-Z, and what follows is reported', () => {
  const { output, notices } = session('10 PRINT "A"\r\n\x1a10 PRINT "OLD"', 'RUN "F"\n');
  expect([output.includes('OLD'), notices]).toEqual([false, [expect.stringContaining('end mark')]]);
});
