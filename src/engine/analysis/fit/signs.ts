/** What shows that a program is not at home on a machine, though every line may read there. */
import type { Model } from '../../execution/model.ts';
import type { Keywords } from '../../program/keywords.ts';
import { Runtime } from '../../runtime/runtime.ts';
import { type FoundKeyword, keywordsIn, readsCrunchedText } from '../syntax/crunched.ts';
import { attempt } from '../syntax/line.ts';
import { lineAt, type Survey } from './survey.ts';

/** Says what is amiss, as a clause in which "it" is the program. */
type Sign = (survey: Survey, model: Model, vocabularies: readonly Keywords[]) => string | undefined;

const FILE_STATEMENT = /(?:\n|THEN|ELSE) *(?:OPEN|KILL|NAME|RENAME|FILES|RUN *["A-Z]|LOAD|MERGE|CHAIN|SAVE)/;
const NAMED_FILE = /(?:OPEN *"[^"]*" *,[^,:"]*,|KILL|RUN|LOAD|MERGE|CHAIN|SAVE) *"([^"]+)" *(?![ +])/gi;
/** A string that is a drive or a device, alone or with a file's name. */
const PLACED_FILE = /"((?:[A-J]:|:(?:F\d|LP|C[IO]|BB|[HT][PR]):)(?:\w{1,8}(?:\.\w{1,3})?)?)"/g;
/** A string that is given to a variable, and has the look of a name with an extension. */
const ASSIGNED_FILE = /\$ *= *"([A-Z][\w-]{0,7}\.[A-Z]{3})"/gi;
/** RND with no more than constants around it. */
const FRACTION = String.raw`[-+*/\d. ]*(?:[A-Z]\d?\*)?RND *(?:\([-\w]*\))?[-+*/\w. ]*?`;
const SELECTOR = (value: string): string =>
  String.raw`(?<![A-Z\d])[A-Z]\d?[$%]?\((?:[^(),\n]*,)?${value}[,)]|\nON *${value} *GO`;

const keywordsOf = (keywords: Keywords, word: string): FoundKeyword[] =>
  keywordsIn(keywords, word, { from: 0, to: word.length });

const functionAsVariable: Sign = ({ words, given, code }, { dialect }, vocabularies) => {
  const missing = vocabularies
    .flatMap(({ all }) => Object.keys(all).filter((spelling) => all[spelling].kind === 'function'))
    .filter((spelling) => dialect.keywords.tokenOf(spelling) === undefined);
  const found = missing.find(
    (word) => (words.has(word) || (word.endsWith('$') && code.includes(word))) && !given.has(word),
  );
  return found && `${found} would be taken for a variable`;
};

const namesRunTogether: Sign = ({ given }, { dialect }, vocabularies) => {
  const seen = new Map<string, string>();
  for (const word of given) {
    if (vocabularies.some((keywords) => keywordsOf(keywords, word).length > 0)) continue;
    const [, stem, mark] = /^([^$%!#]*)(.*)/.exec(word) ?? [];
    const identity = stem.slice(0, dialect.names.significant) + mark;
    const other = seen.get(identity);
    if (other && word !== 'AS' && other !== 'AS') return `${other} and ${word} would be one variable`;
    seen.set(identity, word);
  }
  return undefined;
};

/** Where two letters count, a program may spell one variable in two ways. */
const namesComeApart: Sign = ({ words, given }, { dialect }) => {
  if (readsCrunchedText(dialect)) return undefined;
  const short = (word: string): string => word.replace(/^(\w\w)[\w.]+/, '$1');
  const spellings = new Map([...given].map((word) => [short(word), word]));
  const isName = (word: string): boolean => keywordsOf(dialect.keywords, `${word}(`).length === 0;
  const stray = [...words.keys()].find(
    (word) =>
      !given.has(word) && word !== 'GO' && word !== 'AS' && isName(word) && isName(spellings.get(short(word)) ?? 'TO'),
  );
  return stray && `${stray} and ${spellings.get(short(stray))} would be two variables`;
};

const nameStartsRemark: Sign = ({ given, words }, { dialect }) => {
  const name = [...given].find((word) => /^REM\w/.test(word) && (words.get(word) ?? 0) > 1);
  return name && readsCrunchedText(dialect) ? `${name} would start a remark` : undefined;
};

const crunchedWordAsName: Sign = ({ words, given }, { dialect }) => {
  if (readsCrunchedText(dialect)) return undefined;
  const isCrunched = (word: string): boolean => {
    if (/^IF.+THEN|^DEF(?:FN|USR)/.test(word)) return true;
    const [, left, right] = /^(?:(.+)(?:AND|OR)|LET)(.+)$/.exec(word) ?? [];
    if (!right) return false;
    return left ? !given.has(word) && given.has(left) && given.has(right) : words.has(right) && !given.has(right);
  };
  const word = [...words.keys()].find(isCrunched);
  return word && `${word} would be read as one name`;
};

const fileNames: Sign = ({ lines, code }, { dialect, system }) => {
  if (!FILE_STATEMENT.test(code)) return undefined;
  const { parsePath, formatPath } = new Runtime({ write: () => undefined }, {}, dialect, system).files.rules;
  const isKept = (name: string): boolean => {
    const whole = name.endsWith(':') ? `${name}X` : name;
    const path = attempt(() => parsePath(whole));
    // A drive that is not the machine's own ends up as part of the name.
    if (!path || ('name' in path && path.name.includes(':'))) return false;
    return 'device' in path || formatPath(path).toUpperCase().endsWith(whole.toUpperCase());
  };
  const text = lines.filter((line) => !/^\s*\d*\s*(?:REM|')/i.test(line)).join('\n');
  const placed = [...text.replace(/(?:PRINT|INPUT)[^:"\n]*"[^"\n]*"/gi, '').matchAll(PLACED_FILE)];
  const name = [...text.matchAll(NAMED_FILE), ...text.matchAll(ASSIGNED_FILE), ...placed].find(
    ([, name]) => !isKept(name.trim()),
  )?.[1];
  return name && `"${name}" is no file name`;
};

const fileNumbers: Sign = ({ code }, { dialect }) => {
  const { count } = dialect.memoryMap.files;
  const number = [...code.matchAll(/OPEN *"" *, *#? *(\d+)/g)].find(([, number]) => Number(number) > count)?.[1];
  return number && `files are numbered only up to ${count}, and it opens ${number}`;
};

/** The BASICs of the books drop a subscript's fraction, so their games do not trouble to. */
const countsOnTruncation: Sign = (survey, { dialect }) => {
  const { code } = survey;
  if (!code.includes('RND') || dialect.numbers.singleToInteger(0.75) === 0) return undefined;
  const assignments = code.matchAll(new RegExp(String.raw`(?:\n|THEN) *(?:LET *)?([A-Z]\d?) *=${FRACTION}(?=\n)`, 'g'));
  // A variable is believed to hold a fraction only if it is given nothing else.
  const fractions = [...new Set([...assignments].map(([, name]) => name))].filter(
    (name) => code.split(new RegExp(String.raw`(?:\n|THEN|LET|FOR) *${name} *=`)).length === 2,
  );
  const values = /DEFINT/.test(code) ? [FRACTION] : [FRACTION, ...fractions];
  const place = code.search(new RegExp(SELECTOR(`(?:${values.join('|')})`)));
  return place < 0 ? undefined : `line ${lineAt(survey, place)} would round a number that it means to cut down`;
};

const erasingCharacters: Sign = ({ lines }, { dialect }) => {
  const { erasers, lineErasers } = dialect.files.listing;
  const found = [...(erasers + lineErasers)].find((key) => key > ' ' && lines.some((line) => line.includes(key)));
  return found && `LOAD takes “${found}” for a key that erases`;
};

const longLine: Sign = ({ lines }, { dialect: { longestLine } }) => {
  const line = lines.find(({ length }) => length > longestLine);
  return line && `line ${parseInt(line, 10)} is too long`;
};

const wholeStringField: Sign = ({ lines }, { dialect }) =>
  !dialect.usingMarks && lines.some((line) => /USING *"[^"!\\&]*&[^"!\\]*" *;[^:]*["$]/i.test(line))
    ? 'PRINT USING has no field &'
    : undefined;

/** The compiler does not look into DATA or a string. */
const hexInText: Sign = ({ lines }, { dialect }) => {
  if (dialect.spellHex('F').startsWith('&')) return undefined;
  const line = lines.find((text) => /DATA(?:[^:"]*,)? *&H[\dA-F]|VAL *\( *"&H/i.test(text));
  return line && `the &H in line ${parseInt(line, 10)} would not be read as a number`;
};

/** The words of page zero that lead to CP/M. */
const systemVectors: Sign = ({ code }, { system }) =>
  !system.firmware.install && /PEEK *\([1267]\)/.test(code) ? 'it would PEEK at a CP/M that is not there' : undefined;

/** Each of these is reason enough to leave a machine. */
export const SURE_SIGNS: readonly Sign[] = [
  functionAsVariable,
  namesRunTogether,
  nameStartsRemark,
  crunchedWordAsName,
  fileNames,
  fileNumbers,
  countsOnTruncation,
  erasingCharacters,
  longLine,
  hexInText,
  wholeStringField,
  systemVectors,
];

const mayFallThrough: Sign = ({ code }, { dialect }) =>
  !dialect.control.onFallsThrough && /\nON.*GO/.test(code) ? 'an ON may find no line' : undefined;

const mayFillStringSpace: Sign = ({ code }, { dialect }) =>
  dialect.memoryMap.setAsideFor === 'strings' && !/CLEAR *\d/.test(code) && code.includes('$')
    ? 'strings have little room'
    : undefined;

/** These only settle which machine to go to. */
export const FAINT_SIGNS: readonly Sign[] = [namesComeApart, mayFallThrough, mayFillStringSpace];
