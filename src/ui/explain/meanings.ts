import { ErrorCode } from '../../engine/errors.ts';
import { type BasicName, basicOf, type MachineModel } from '../../engine/host.ts';
import { type Meanings, MEANINGS_4, MEANINGS_5 } from './microsoft-meanings.ts';

const INTEL_MEANINGS: Meanings = {
  [ErrorCode.NextWithoutFor]:
    'Each FOR pairs with just one NEXT, found by reading on through the text, and only that NEXT can continue the loop. To go round early, GOTO that NEXT.',
  [ErrorCode.Syntax]: 'BASIC-80 could not read this statement, or READ met a DATA item that is not a number.',
  [ErrorCode.ReturnWithoutGosub]:
    'The program came to a RETURN with no GOSUB to go back to. Usually it ran on into a subroutine for want of an END, or jumped there with GOTO.',
  [ErrorCode.OutOfData]: 'READ wanted more items than the DATA lines hold. RESTORE starts them again.',
  [ErrorCode.IllegalFunctionCall]:
    'A value is outside what a statement or function takes, such as SQR(-1), ASC(""), a position of 0, a negative subscript, or an ON with no line for its number.',
  [ErrorCode.Overflow]:
    'A number is too large. Integers, and all that AND, OR, MOD and \\ work on, go from -32768 to 32767, and single precision ends near 3.4E+38.',
  [ErrorCode.OutOfMemory]:
    'The program, its arrays, string space and the stack share about 23 kB. Look for a large DIM or CLEAR, or for a GOSUB that never comes to its RETURN.',
  [ErrorCode.UndefinedLine]: 'A statement or command names a line that the program does not have.',
  [ErrorCode.SubscriptOutOfRange]:
    'A subscript is past the bound of its array, which is 10 without a DIM, or there are too many or too few subscripts.',
  [ErrorCode.DuplicateDefinition]:
    'An array, function or OPTION BASE is declared twice, or an array was used before its DIM. A DIM or DEF acts even when the program jumps over it.',
  [ErrorCode.DivisionByZero]: 'A divisor is 0. With / that is only a warning, but \\ and MOD stop the program.',
  [ErrorCode.IllegalDirect]:
    'DIM, DEF, DATA and OPTION BASE work only in a program. Give the line a number, and RUN it.',
  [ErrorCode.TypeMismatch]:
    'A string stands where a number is wanted, or the other way round. STR$ and VAL convert them. Also, a FOR variable cannot be double precision.',
  [ErrorCode.OutOfStringSpace]: 'All strings share one space, and only a CLEAR such as CLEAR 2000 makes it larger.',
  [ErrorCode.StringTooLong]: 'A string holds at most 255 characters.',
  [ErrorCode.FormulaTooComplex]:
    'An expression has more than ten unfinished strings at once. Work it out in several statements.',
  [ErrorCode.CantContinue]:
    'There is nothing to continue: no program has stopped, or it has since been changed or cleared. RUN starts afresh, and GOTO starts at any line.',
  [ErrorCode.UndefinedFunction]:
    'A function was called before the program reached or jumped past its DEF FN. Any name that starts with FN is taken for a function.',
  [ErrorCode.NoResume]: 'The program ran off its end inside an error handler. Finish the handler with RESUME or END.',
  [ErrorCode.ResumeWithoutError]:
    'The program came to a RESUME with no error to resume from. Put an END before the handler.',
  [ErrorCode.Unprintable]: 'An ERROR statement raised a code that has no message, and no handler caught it.',
  [ErrorCode.MissingOperand]: 'A statement ends where a value should follow.',
  [ErrorCode.LineBufferOverflow]: 'A line is longer than BASIC-80 can hold, which is 254 characters. Split it in two.',
  [ErrorCode.ForWithoutNext]:
    'Before it starts a loop, FOR reads on through the text for its NEXT, and there is none. A NEXT further up does not count, nor one straight after THEN or ELSE.',
  [ErrorCode.FieldOverflow]: 'The widths in a FIELD add up to more than the 128 bytes of a record.',
  [ErrorCode.Internal]:
    'The machine cannot go on, as when machine code halts or a POKE has damaged its memory, or a program said ERROR 51.',
  [ErrorCode.BadFileNumber]: 'Files are numbered 1 to 6, and this one is outside that range or is not open.',
  [ErrorCode.FileNotFound]:
    'The drive has no file of that name. A name is looked for on :F0: unless it starts with another drive, as in ":F1:GAME".',
  [ErrorCode.BadFileMode]:
    'The file is not open, is open for something else, or is write-protected. MERGE also says this of a program that was saved without ,A.',
  [ErrorCode.FileAlreadyOpen]:
    'That file or file number is in use, and needs a CLOSE first. RENAME also says this when the new name is taken.',
  [ErrorCode.DiskIo]: 'The drive could not be read or written. The program is still in memory.',
  [ErrorCode.FileAlreadyExists]: 'A file of that name is already on the drive.',
  [ErrorCode.DiskFull]:
    'There is no room for the file. Delete some files, or use another drive. The program is still in memory.',
  [ErrorCode.InputPastEnd]: 'The file has nothing more to read. Test EOF before each INPUT.',
  [ErrorCode.BadRecordNumber]: 'Records are numbered from 1 to 32767.',
  [ErrorCode.BadFileName]:
    'A file name has up to 6 letters or digits, then perhaps a point and 3 more, and may start with a drive from :F0: to :F9:. RENAME cannot change the drive.',
  [ErrorCode.DirectStatementInFile]:
    'The file has a line with no number, so loading stopped there. It may not be a program.',
  [ErrorCode.TooManyFiles]: 'A drive holds at most 196 files.',
};

const MEANINGS: Record<BasicName, Meanings> = {
  isis: INTEL_MEANINGS,
  mbasic5: { ...INTEL_MEANINGS, ...MEANINGS_5 },
  mbasic4: { ...INTEL_MEANINGS, ...MEANINGS_4 },
};

/** The errors that a machine has, in order. The error notes, the help pane and the reference pages all read this. */
export function meaningsOf(model: MachineModel): [code: ErrorCode, meaning: string][] {
  return Object.entries(MEANINGS[basicOf(model)]).flatMap(([code, meaning]) =>
    meaning ? [[Number(code), meaning]] : [],
  );
}

/** Any other code can only have come from an ERROR statement. */
export function meaningOf(code: ErrorCode, model: MachineModel): string {
  return MEANINGS[basicOf(model)][code] ?? meaningOf(ErrorCode.Unprintable, model);
}
