import { describe, expect, it } from 'vitest';
import { byNumber } from '../../engine/analysis/syntax/line.ts';
import { mergeListing, pendingEdits } from './merge.ts';

const BASE = '10 PRINT 1\n20 PRINT 2\n30 PRINT 3';
const merge = (text: string, next: string) => mergeListing(text, byNumber(BASE), byNumber(next));
const edits = (text: string, base = BASE) => pendingEdits(text, byNumber(base));

describe('pendingEdits', () => {
  it('finds changed, new and deleted lines', () => {
    expect(edits('10 PRINT 1\n20 ? 5\n25 end')).toEqual([
      { number: 30 },
      { number: 20, text: '? 5', listed: '20 PRINT 5' },
      { number: 25, text: 'end', listed: '25 END' },
    ]);
  });

  it('finds none in spelling, order, bare numbers or unnumbered text', () => {
    expect(edits('title\n30 print 03\n10 ? 1\n\n20 PRINT 2\n40 ')).toEqual([]);
  });

  it.each(['20 PRINT 18Q', '20 PRINT "é"', `20 REM ${'X'.repeat(250)}`])('leaves the stored line for %s', (line) => {
    expect(edits(`10 PRINT 1\n${line}\n30 PRINT 3`)).toEqual([]);
  });

  it.each(['10 PRINT "é"', '65535 END', '10 5=A'])(
    'leaves alone the stored line %s, which could not be typed',
    (line) => {
      expect(edits(line, line)).toEqual([]);
    },
  );

  it('takes the later of two lines with one number', () => {
    expect(edits(`${BASE}\n10 STOP`)).toEqual([{ number: 10, text: 'STOP', listed: '10 STOP' }]);
  });
});

describe('mergeListing', () => {
  it("takes the console's changes and keeps the editor's", () => {
    expect(merge('10 ? 1\n20 PRINT 2\n30 stop\nhalf typ', '5 REM\n10 PRINT 1\n15 END\n30 PRINT 3\n40 END')).toBe(
      '5 REM\n10 ? 1\n15 END\n30 stop\n40 END\nhalf typ',
    );
  });

  it('does not respell a line that memory now holds', () => {
    expect(merge('10 ? 1.50', '10 PRINT 1.5')).toBe('10 ? 1.50');
  });

  it('leaves no bare number behind after NEW', () => {
    expect(merge(`${BASE}\n40 \n`, '')).toBe('');
  });

  it('keeps both versions of a line that both changed', () => {
    expect(merge('10 PRINT "MINE"', '10 PRINT "THEIRS"')).toBe('10 PRINT "MINE"\n10 PRINT "THEIRS"');
  });

  it('keeps an edited line that the console deleted', () => {
    expect(merge('10 PRINT 1\n20 PRINT "MINE"\n30 PRINT 18Q', '')).toBe('20 PRINT "MINE"\n30 PRINT 18Q');
  });
});
