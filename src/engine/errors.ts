export const ErrorCode = {
  NextWithoutFor: 1,
  Syntax: 2,
  ReturnWithoutGosub: 3,
  OutOfData: 4,
  IllegalFunctionCall: 5,
  Overflow: 6,
  OutOfMemory: 7,
  UndefinedLine: 8,
  SubscriptOutOfRange: 9,
  DuplicateDefinition: 10,
  DivisionByZero: 11,
  IllegalDirect: 12,
  TypeMismatch: 13,
  OutOfStringSpace: 14,
  StringTooLong: 15,
  FormulaTooComplex: 16,
  CantContinue: 17,
  UndefinedFunction: 18,
  NoResume: 19,
  ResumeWithoutError: 20,
  Unprintable: 21,
  MissingOperand: 22,
  LineBufferOverflow: 23,
  ForWithoutNext: 24,
  WhileWithoutWend: 29,
  WendWithoutWhile: 30,
  FieldOverflow: 50,
  Internal: 51,
  BadFileNumber: 52,
  FileNotFound: 53,
  BadFileMode: 54,
  FileAlreadyOpen: 55,
  DiskIo: 57,
  FileAlreadyExists: 58,
  DiskFull: 61,
  InputPastEnd: 62,
  BadRecordNumber: 63,
  BadFileName: 64,
  DirectStatementInFile: 66,
  TooManyFiles: 67,
} as const;

/** 1 to 255: a program can raise any of them with ERROR. */
export type ErrorCode = number;

export type Messages = Readonly<Record<ErrorCode, string>>;

const MESSAGES: Messages = {
  1: 'NEXT without FOR',
  2: 'Syntax error',
  3: 'RETURN without GOSUB',
  4: 'Out of DATA',
  5: 'Illegal function call',
  6: 'Overflow',
  7: 'Out of memory',
  8: 'Undefined line number',
  9: 'Subscript out of range',
  10: 'Duplicate Definition',
  11: 'Division by zero',
  12: 'Illegal direct',
  13: 'Type mismatch',
  14: 'Out of string space',
  15: 'String too long',
  16: 'String formula too complex',
  17: "Can't continue",
  18: 'Undefined user function',
  19: 'No RESUME',
  20: 'RESUME without error',
  22: 'Missing operand',
  23: 'Line buffer overflow',
  24: 'FOR WITHOUT NEXT',
  50: 'FIELD overflow',
  51: 'Internal error',
  52: 'Bad file number',
  53: 'File not found',
  54: 'Bad file mode',
  55: 'File already open',
  56: '?',
  57: 'Disk I/O error',
  58: 'File already exists',
  59: '?',
  60: '?',
  61: 'Disk full',
  62: 'Input past end',
  63: 'Bad record number',
  64: 'Bad file name',
  65: '?',
  66: 'Direct statement in file',
  67: 'Too many files',
};

/** `own` holds the messages that a dialect words in its own way. */
export function errorMessage(code: ErrorCode, own: Messages = {}): string {
  return own[code] ?? MESSAGES[code] ?? 'Unprintable error';
}

/** A numbered BASIC error. `detail` names the cause for a host to show beside the console, never in it. */
export class BasicError extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly detail?: string,
  ) {
    super(errorMessage(code));
  }
}

export function fail(code: ErrorCode, detail?: string): never {
  throw new BasicError(code, detail);
}
