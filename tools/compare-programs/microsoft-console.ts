/** Scripts for the text, the keyboard, the console and the printer of Microsoft's BASICs. */
import { KEYWORDS_4, KEYWORDS_5 } from '../../src/engine/dialects/microsoft/keywords.ts';
import type { Dice } from './dice.ts';
import { respelt, type Version } from './microsoft-core.ts';
import { editingKeys, KINDS, type Kinds } from './scripts.ts';
import type { Maker } from './statements.ts';

const ARMED = ['1 ON ERROR GOTO 900', '900 PRINT "E";ERR;ERL;:RESUME NEXT'];
const SHOW_FILE =
  '800 CLOSE:OPEN "I",1,"T":FOR I=1 TO 999:IF EOF(1) THEN END ELSE PRINT HEX$(ASC(INPUT$(1,1)));:NEXT:END';

function numbered(body: string[]): string[] {
  return body.map((line, i) => `${10 * (i + 1)} ${line}`);
}

/** Words, numbers and marks run together. Zero is left out, as the originals store leftovers in a single 0. */
function spelling(version: Version, d: Dice): string[] {
  const keywords = Object.keys((version === 5 ? KEYWORDS_5 : KEYWORDS_4).all);
  const piece = (): string =>
    d.oneOf(
      () => d.pick(keywords),
      () => d.pick(keywords).toLowerCase(),
      () => d.pick(['GO TO', 'GO SUB ', 'GO  TO ', 'GOTO', 'ELSE', 'FN', 'WHILE', ' ', ' ', ' ', ' ']),
      () => d.pick([...'AEDZe$%#!(),;:"?[\t\n', 'A.']),
      () => d.word('1 23 .5 1E5 2D3 65529 65530 &H1F &hf &O7 &17 32768 1.25 12345678 007'),
    );
  return [...numbered(d.several(2, 4, () => `${d.several(2, 8, piece).join('')}:`)), 'LIST', 'PRINT FRE(0)'];
}

function printItem(d: Dice): string {
  return d.oneOf(
    () => d.word('1 -23 4567.5 1E20 1#/3 POS(0) LPOS(0) "AB" ""'),
    () => d.word('POS(0) LPOS(0) 12345 "ABCDEFG"'),
    () => `STRING$(${d.pick([d.below(20), d.between(60, 82), d.between(120, 135), 250])},65)`,
    () => `CHR$(${d.word('0 7 8 8 9 9 10 12 13 13 14 27 127 200')})`,
    () => `${d.word('TAB( SPC(')}${d.pick([d.below(20), d.below(90), d.word('-1 0 1 1.6 132 133 255 256 300')])})`,
  );
}

const usingList: Maker = (d) => {
  const piece = (): string =>
    d.pick(['#', '##.#', '!', '&', '_', '_#', '\\ \\', '\\', '+', '-', '$$#', '**#', '#^^^^', 'A', ' ', ',', '.', '$']);
  const items = d.several(1, 3, () => d.word('1 -2.55 1234 "XYZ" "" "Q"+"RSTU" POS(0)'));
  return `USING "${d.several(1, 5, piece).join('')}";${items.join(d.word('; ,'))}${d.pick(['', '', ';'])}`;
};

function layout(version: Version, d: Dice): string[] {
  const list = (): string =>
    d.several(0, 5, () => printItem(d) + d.word('; ; , ,')).join('') + d.pick(['', printItem(d)]);
  const width = (): string => d.word('14 15 16 20 28 29 40 72 80 132 254 255 255 5 0');
  const statement = (): string =>
    d.oneOf(
      () => `PRINT ${list()}`,
      () => `${d.word('PRINT LPRINT PRINT#1,')} ${list()}`,
      () => `${d.word('PRINT LPRINT PRINT#1,')} ${usingList(d)}`,
      () => d.pick([`WIDTH ${width()}`, `WIDTH ${width()}`, `NULL ${d.word('0 1 2 20')}`, 'PRINT FRE(0)']),
      () =>
        version === 4
          ? `LPRINT ${list()}`
          : d.pick([`WIDTH LPRINT ${width()}`, `${d.word('WRITE WRITE#1,')} ${list().replace(/(TAB|SPC)\(/g, '(')}`]),
    );
  const start = `0 ${version === 4 ? 'CLEAR 600:' : ''}OPEN "O",1,"T"`;
  const after = d.pick(['LLIST -20', 'LIST -20', 'PRINT POS(0);LPOS(0)', 'PRINT "A";:STOP']);
  return [start, ...ARMED, ...numbered(d.several(2, 6, statement)), SHOW_FILE, 'RUN', after];
}

/** Text with editing keys among it. */
function fumbled(d: Dice, text: string): string {
  const key = (): string =>
    d.percent(8) ? `\x01${subcommands(d)}` : d.pick([...'\x7f\x7f\x7f\b\b\x15\x18\x12\x03\x0f\x13\t\n\x07\x1b_@Z']);
  const keys = (): string => (d.percent(25) ? d.several(1, 3, key).join('') : '');
  return [...text].map((character) => keys() + character).join('') + keys();
}

function subcommands(d: Dice): string {
  const own = (): string => d.pick(['\b', '3\b', '4 ', 'IAB\b\b\b\x1b', 'C\x1b', '2C\tA', 'X\b\x1b']);
  return d.several(0, 2, own).join('') + editingKeys(d);
}

function typing(d: Dice): string[] {
  const action = (): string[] =>
    d.oneOf(
      () => [fumbled(d, '?"ABC"')],
      () => [fumbled(d, `20 'AB`), 'LIST 20'],
      () => ['RUN', fumbled(d, 'AB')],
      () => [`EDIT ${d.word('10 20 .')}`, subcommands(d), 'LIST'],
      () => [`AUTO ${d.word('20 20,5 30, .')}`, ...d.several(1, 2, () => fumbled(d, d.pick(['', "'A"]))), '\x03'],
      () => [d.pick(['WIDTH 15', 'NULL 1', 'LIST .'])],
    );
  const question = d.pick(['LINE INPUT A$', 'INPUT A$', 'INPUT;A$', 'LINE INPUT;"P";A$']);
  return [`10 ${question}:PRINT POS(0);A$`, "20 'XYZ", ...d.several(1, 4, action).flat()];
}

function answers(version: Version, d: Dice): string[] {
  const variables = (): string => d.several(1, 3, () => d.word('A B% C# A$ A$ B$ A(B%) S$(1)')).join();
  const item = (): string =>
    d.pick([
      '',
      '',
      '1',
      '-2.7',
      ' 3 ',
      '4 5',
      '.1',
      '1E5',
      '1e2',
      '1E50',
      '40000',
      '&H1F',
      '7%',
      'X',
      ' Y Z ',
      '"Q,R" ',
      '"Q"R',
      '"Q',
      '1:2',
      'A:B',
      '+',
    ]);
  const reply = (): string => (d.percent(6) ? '\x03CONT' : d.several(1, 3, item).join());
  const prompt = (): string => d.pick(['', '', '"P";', ...(version === 5 ? ['"P",', ';', ';"P";', ';"P",'] : [])]);
  const statement = (): string =>
    d.oneOf(
      () => `INPUT ${prompt()}${variables()}`,
      () => `IF RND(1)<.8 THEN INPUT ${prompt()}${variables()} ELSE PRINT "NO"`,
      () => `LINE INPUT ${prompt()}A$`,
      () => `READ ${variables()}:DATA ${d.several(1, 3, item).join()}`,
      () =>
        d.pick([
          'A$=INPUT$(2)',
          'B$=INKEY$',
          'TRON',
          'NULL 1',
          'WIDTH 15',
          'LPRINT "L";INPUT$(1);',
          version === 5 ? 'RANDOMIZE' : 'A=7',
        ]),
    );
  const shown = '700 ON ERROR GOTO 0:PRINT A;B%;C#;A$;"/";B$;"/";S$(1);RND(1);FRE(0):END';
  const body = numbered(d.several(1, 4, () => `${statement()}${d.pick(['', ':PRINT POS(0)'])}`));
  return [...(d.percent(60) ? ARMED : []), ...body, shown, 'RUN', ...d.several(3, 9, reply)];
}

export function consoleKinds(version: Version): Kinds {
  return {
    spelling: (d) => spelling(version, d),
    layout: (d) => layout(version, d),
    typing,
    answers: (d) => answers(version, d),
    using: (d) => respelt(version, KINDS.using(d)),
    editing: (d) => respelt(version, KINDS.editing(d)),
  };
}
