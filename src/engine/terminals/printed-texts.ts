/** A rough reading of a listing, blind to its dialect, for the control codes that it may send to the console. */

/** Stands for a character that cannot be known without running the program. */
const UNKNOWN = '\0';
const LONGEST_VALUE = 255;

/** A literal, or else what ends a statement. THEN and ELSE count, whether or not there are blanks around them. */
const LITERAL_OR_BREAK = /("[^"\n]*"?)|(?<![A-Z])(?:THEN|ELSE)?REM.*|'.*|[:\n]|THEN|ELSE/gi;
const ASSIGNMENT = /^(?:LET|DEF)? *((?:FN +)?[A-Z][A-Z\d.]*[$%!#]?) *(?:\([^=]*\))? *=(.*)/is;
const PRINT = /^(?:PRINT|\?|(?:LINE *)?INPUT) *(?![ #])(.*)/is;
/** A literal, or a name with any arguments. */
const TERM = /"([^"]*)"?|([A-Z][A-Z\d.]*[$%!#]?) *(?:\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\))?/gi;

function statementsOf(listing: string): string[] {
  const parted = listing.replace(/[\t\v]/g, ' ').replace(LITERAL_OR_BREAK, (_, literal?: string) => literal ?? '\n');
  return parted.split('\n').map((statement) => statement.replace(/^[\d\s]+/, ''));
}

/** The texts of each PRINT, of each string that is not for the printer or a file alone, and of codes in DATA. */
export function printedTexts(listing: string): string[] {
  const statements = statementsOf(listing);
  const assignments: { name: string; value: string }[] = [];
  const printed: string[] = [];
  const data: string[] = [];
  const used = new Set<string>();
  for (const statement of statements) {
    const items = PRINT.exec(statement)?.[1];
    const [, name, value] =
      (items === undefined && !/^(?:IF|WHILE|LPRINT|PRINT)/i.test(statement) && ASSIGNMENT.exec(statement)) || [];
    if (items !== undefined) printed.push(items);
    else if (name) assignments.push({ name: name.replaceAll(' ', '').toUpperCase(), value });
    else if (/^DATA/i.test(statement)) data.push(codesIn(statement.slice('DATA'.length)));
  }
  const noteUses = (text: string): void => {
    for (const [, , name = ''] of text.matchAll(TERM)) if (name.endsWith('$')) used.add(name.toUpperCase());
  };
  printed.forEach(noteUses);

  const values = new Map<string, string>();
  const assigned: string[] = [];
  // Definitions may stand after their uses, in a subroutine at the end, so they are gone through twice.
  for (const isLastPass of [false, true]) {
    for (const { name, value } of assignments) {
      const text = /^ *[\d&]/.test(value) ? characterOf(value, values) : textOf(value, values);
      if (!values.has(name) || /[\x1a-\x1e]/.test(text)) values.set(name, text.slice(0, LONGEST_VALUE));
      if (!used.has(name)) continue;
      noteUses(value);
      if (isLastPass) assigned.push(text);
    }
  }
  return [...printed.map((items) => textOf(items, values)), ...assigned, ...data];
}

/** `values` holds a string's text, and the character that a number stands for. */
function textOf(expression: string, values: Map<string, string>): string {
  let text = '';
  for (const [, literal, word = '', inside = ''] of expression.matchAll(TERM)) {
    const name = word.toUpperCase();
    if (literal !== undefined) text += literal;
    else if (name.endsWith('CHR$')) text += characterOf(inside, values);
    else if (name === 'STRING$') text += characterOf(inside.slice(inside.lastIndexOf(',') + 1), values);
    else text += (name.endsWith('$') && values.get(name)) || UNKNOWN;
  }
  return text;
}

function characterOf(expression: string, values: Map<string, string>): string {
  const text = expression.trim().toUpperCase();
  const [, decimal, hex, intelHex, octal] = /^(?:(\d+)[%!]?|&H([\dA-F]+)|(\d[\dA-F]*)H|&O?([0-7]+))$/.exec(text) ?? [];
  const code = decimal ? Number(decimal) : octal ? parseInt(octal, 8) : parseInt(hex ?? intelHex, 16);
  if (code === 0x9b) return '\x1b';
  if (code < 0x80 && code !== 0x0a) return String.fromCharCode(code);
  // A number variable may hold many things in its time, so only ESC is believed of it.
  return values.get(text) === '\x1b' ? '\x1b' : (/^ASC *\("(.)"\)$/i.exec(expression.trim())?.[1] ?? UNKNOWN);
}

/** Programs that can be fitted to a terminal often keep its codes as numbers. Only cursor addressing is a sure sign. */
function codesIn(items: string): string {
  const [, code] = /^ *(?:[24] *, *)?27 *, *(61|89) *(?:$|, *(?:0|32)\b)/.exec(items) ?? [];
  return code ? `\x1b${String.fromCharCode(Number(code))}${UNKNOWN}${UNKNOWN}` : '';
}
