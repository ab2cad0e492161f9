import { ErrorCode } from '../../errors.ts';
import type { FileHabits } from '../../files/habits.ts';

export const FILES_5: FileHabits = {
  savesAs: 'mbasic5',
  protectsPrograms: true,
  hasRecordLengths: true,
  takesSmallLetters: true,
  editsFieldsInPlace: true,
  takesNumberEarly: false,
  eofReadsAhead: true,
  sectorLoadReserve: 83,
  closedEof: ErrorCode.BadFileNumber,
  readsClosedFiles: true,
  closeTakesSign: true,
  trimsItems: true,
  readsDoubles: true,
  listing: {
    erasers: '\x7f\b',
    lineErasers: '\x01\x03\x15\x18',
    cutsLongLines: false,
    isEightBit: true,
    endMark: 0x1a,
    awaitsLineEnd: true,
    editingKeys: 'console',
  },
};

export const FILES_4: FileHabits = {
  savesAs: 'mbasic4',
  protectsPrograms: false,
  hasRecordLengths: false,
  takesSmallLetters: false,
  editsFieldsInPlace: false,
  takesNumberEarly: true,
  eofReadsAhead: false,
  readsClosedFiles: false,
  closeTakesSign: false,
  trimsItems: false,
  readsDoubles: false,
  listing: {
    erasers: '\x7f\b_',
    lineErasers: '\x01\x03\x15@',
    cutsLongLines: true,
    isEightBit: true,
    endMark: 0x1a,
    awaitsLineEnd: true,
    editingKeys: 'file',
  },
};
