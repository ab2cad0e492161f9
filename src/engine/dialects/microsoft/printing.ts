/** PRINT as each version lays it out, WRITE, and the printer. */
import { write } from '../../bytes.ts';
import type { Compiler } from '../../compiler/compiler.ts';
import type { FunctionTable, StatementTable } from '../../compiler/dialect.ts';
import { argument, expression } from '../../compiler/expression.ts';
import { toByte, typeCode } from '../../compiler/value.ts';
import { blanks, endLine, type Output } from '../../console/screen.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { byteResult } from '../../functions/strings.ts';
import type { Descriptor } from '../../memory/strings.ts';
import type { Double } from '../../numbers/system.ts';
import { type NumberType, STRING } from '../../numbers/types.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { lineRange, list } from '../../statements/editing.ts';
import { Formats } from '../../statements/print-using.ts';
import {
  cyclingStyle,
  fileOrScreen,
  nullCount,
  PLAIN_FORMATS,
  print,
  type PrintStyle,
  width,
  writeTo,
} from '../../statements/print.ts';

const PRINTER = 'rt.printer';

export const USING_MARKS_5 = { wholeString: '&', quotesNext: '_' };

/** Where there is no margin, TAB and SPC keep the low byte of their count. */
const STYLE_5 = cyclingStyle(
  (_, { margin = 256 }) => margin || fail(ErrorCode.DivisionByZero),
  new Formats(USING_MARKS_5),
);

const STYLE_4: PrintStyle = {
  count: toByte,
  tab: (_, output, position) => blanks(output, position - output.column),
  space: (_, output, count) => blanks(output, count),
  formats: PLAIN_FORMATS,
};

function printingIn(style: PrintStyle): StatementTable {
  return {
    PRINT: (c) => print(c, style),
    LPRINT: (c) => print(c, style, PRINTER),
    LLIST: (c) => c.endWith(c.await(list, PRINTER, ...lineRange(c))),
  };
}

export const PRINTING_5: StatementTable = {
  ...printingIn(STYLE_5),
  WIDTH: (c) => width(c, c.text.accept('LPRINT') ? PRINTER : 'rt.screen'),
  WRITE: writeItems,
};

export const PRINTING_4: StatementTable = {
  ...printingIn(STYLE_4),
  NULL: (c) => c.run(setNullsWithinWidth, nullCount(c)),
};

export const PRINTER_FUNCTIONS: FunctionTable = {
  LPOS(c) {
    argument(c);
    return byteResult(c, `${PRINTER}.column+${c.rt.dialect.console.firstColumn}&255`);
  },
};

function setNullsWithinWidth({ screen }: Runtime, count: number): void {
  screen.nulls = ((count + 1) & 0xff) < screen.width ? count : fail(ErrorCode.IllegalFunctionCall);
}

function writeItems(c: Compiler): void {
  const { text } = c;
  writeTo(c, fileOrScreen(c), (output) => {
    for (let isLast = text.isAtEnd; !isLast;) {
      const value = expression(c);
      if (value.type === STRING) c.run(writeString, output(), value.code);
      else c.run(writeNumber, output(), value.code, typeCode(value));
      isLast = text.isAtEnd;
      if (isLast) break;
      if (!text.accept(';')) text.expect(',');
      c.run(writeComma, output());
    }
    c.run(endRecord, output());
  });
}

function writeNumber({ numbers }: Runtime, output: Output, value: number | Double, type: NumberType): void {
  write(output, numbers.formatNumber(value, type).trimStart());
}

function writeString({ strings }: Runtime, output: Output, string: Descriptor): void {
  write(output, `"${strings.takeText(string)}"`);
}

function writeComma(_: Runtime, output: Output): void {
  write(output, ',');
}

function endRecord(_: Runtime, output: Output): void {
  output.padRecord?.();
  endLine(output);
}
