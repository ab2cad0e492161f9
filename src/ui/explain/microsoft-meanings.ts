/** Where an error of Microsoft's BASICs means something other than Intel's does. */
import { ErrorCode } from '../../engine/errors.ts';

/** By code. An error that a BASIC does not have is undefined. */
export type Meanings = Record<ErrorCode, string | undefined>;

const FOR_WITHOUT_NEXT_5 = 26;

const ON_CPM: Meanings = {
  [ErrorCode.IllegalFunctionCall]:
    'A value is outside what a statement or function takes, such as SQR(-1), ASC(""), a position of 0, or a negative subscript or ON number.',
  [ErrorCode.Overflow]:
    'A number is too large. Integers, and all that AND, OR, MOD and \\ work on, go from -32768 to 32767, and both precisions end near 1.7E+38.',
  [ErrorCode.DuplicateDefinition]:
    'A DIM was run twice, or after its array had been used. Jump back to just after it, or ERASE the array first.',
  [ErrorCode.IllegalDirect]: 'DEF FN works only in a program. Give the line a number, and RUN it.',
  [ErrorCode.UndefinedFunction]:
    'A function was called before the program had run its DEF FN. Any name that starts with FN is taken for a function.',
  [ErrorCode.ForWithoutNext]: undefined,
  [ErrorCode.BadFileNumber]: 'Files are numbered 1 to 3, and this one is outside that range or is not open.',
  [ErrorCode.FileNotFound]:
    'The drive has no file of that name. Small letters are not capitals, a program\'s name gets .BAS if it has no point, and the drive is A: unless another is named, as in "B:GAME".',
  [ErrorCode.BadFileMode]:
    'The file is open for something else, or is not of the kind that is wanted. MERGE says this of a program that was saved without ,A.',
  [ErrorCode.FileAlreadyOpen]: 'That file or file number is in use, and needs a CLOSE first.',
  [ErrorCode.FileAlreadyExists]: 'NAME was given a new name that a file on the drive already has.',
  [ErrorCode.BadFileName]:
    'A file name has up to 8 characters, then perhaps a point and 3 more, and may start with a drive from A: to J:.',
};

export const MEANINGS_5: Meanings = {
  ...ON_CPM,
  [ErrorCode.Syntax]:
    'BASIC-80 could not read this statement, or READ met a DATA item that is not a number. A keyword needs a blank between it and a name.',
  [ErrorCode.IllegalFunctionCall]: `${ON_CPM[ErrorCode.IllegalFunctionCall]} A protected program also refuses LIST and every change this way.`,
  [ErrorCode.OutOfMemory]:
    'The program, its arrays and strings share about 39 kB, and the stack has 512 bytes until a CLEAR such as CLEAR ,,2000. Look for a large DIM, or for a GOSUB that never comes to its RETURN.',
  [ErrorCode.OutOfStringSpace]: 'Strings have all the memory that the program and its arrays leave, and it is full.',
  [ErrorCode.LineBufferOverflow]: 'A line is longer than BASIC-80 can hold, which is 255 characters. Split it in two.',
  [FOR_WITHOUT_NEXT_5]:
    'Before it starts a loop, FOR reads on through the text for its NEXT, and there is none. A NEXT further up does not count.',
  [ErrorCode.WhileWithoutWend]: 'No WEND further down closes this WHILE.',
  [ErrorCode.WendWithoutWhile]: 'This WEND was reached without its WHILE, or with a FOR loop inside it still open.',
  [ErrorCode.FieldOverflow]:
    'The widths in a FIELD, or what is printed to a record or read from it, come to more than the length that OPEN gave the records.',
};

export const MEANINGS_4: Meanings = {
  ...ON_CPM,
  [ErrorCode.NextWithoutFor]:
    'No FOR on this variable is under way. The program jumped into the loop, or an outer NEXT or a RETURN has ended it.',
  [ErrorCode.OutOfMemory]:
    'The program, its arrays, string space and the stack share about 46 kB. Look for a large DIM or CLEAR, or for a GOSUB that never comes to its RETURN.',
  [ErrorCode.DivisionByZero]: 'A divisor is 0, which in this BASIC always stops the program.',
};
