import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../../../test/support/console.ts';
import { assemble } from '../../assembler/assemble.ts';
import { toText } from '../../bytes.ts';

const ORIGIN = 0x9000;
const RESULT = 0x9100;

const bdos = (number: number, argument: number | string = 0) => `MVI C,${number}/LXI D,${argument}/CALL 5`;
/** Finds the entry as programs do, from the jump at 0. */
const bios = (entry: number, argument = 0) =>
  `MVI C,${argument}/LHLD 1/MVI L,${3 * entry}/LXI D,BACK/PUSH D/PCHL/BACK: NOP`;

describe.each(['mbasic5', 'mbasic4'] as const)('%s', (model) => {
  /** Calls a routine, whose lines are parted by slashes, with `keys` typed. */
  function call(source: string, { keys = '', after = '', command = 'X=USR(0)', isLive = false } = {}) {
    const lines = `ORG ${ORIGIN}/${source}/STA ${RESULT}/RET/${after}/END`.split('/');
    const { segments, errors } = assemble(lines.join('\n'), { top: 0xffff });
    expect(errors).toEqual([]);
    const [events, printed] = [[], []];
    const host = { onEvent: (event) => void events.push(event), printer: (bytes) => void printed.push(toText(bytes)) };
    const basic = new TestConsole({ model, liveKeyboard: isLive }, host);
    basic.machine.loadSegments(segments);
    basic.type('DEF USR=&H9000\n');
    const all = isLive ? basic.press(`${command}\n${keys}`) : basic.type(`${command}\n${keys}`);
    const memory = basic.machine.memorySnapshot();
    const shown = all.slice(`${command}\r\n`.length).replace(/Ok\r\n$/, '');
    return { shown, a: memory[RESULT], memory, events, printed: printed.join('') };
  }

  test('page zero jumps to the BIOS and the BDOS', () => {
    const { memory } = call('NOP');
    expect([...memory.subarray(0, 3), ...memory.subarray(5, 8)]).toEqual([0xc3, 0x03, 0xff, 0xc3, 0x06, 0xfe]);
  });

  test.each([
    ['BDOS 2', bdos(2, 65)],
    ['BDOS 6', bdos(6, 65)],
    ['CONOUT', bios(4, 65)],
  ])('%s prints a character', (_, source) => expect(call(source).shown).toBe('A'));

  test.each([
    ['BDOS 5', bdos(5, 65)],
    ['LIST', bios(5, 65)],
  ])('%s prints on the printer', (_, source) => expect(call(source)).toMatchObject({ shown: '', printed: 'A' }));

  test.each([
    ['BDOS 1', bdos(1), 'K'],
    ['BDOS 6', bdos(6, 0xff), ''],
    ['CONIN', bios(3), ''],
  ])('%s reads a key', (_, source, shown) => expect(call(source, { keys: 'K' })).toMatchObject({ a: 75, shown }));

  test.each([
    ['BDOS 11', bdos(11), 0xff],
    ['CONST', bios(2), 0xff],
    ['BDOS 6', bdos(6, 0xff), 75],
  ])('%s tells whether a key has been pressed, and does not wait', (_, source, pressed) => {
    expect(call(`${source}/INR A`, { isLive: true }).a).toBe(1);
    expect(call(source, { isLive: true, keys: 'K' }).a).toBe(pressed);
  });

  test('BDOS 9 prints up to a dollar sign', () => {
    expect(call(bdos(9, 'TEXT'), { after: "TEXT: DB 'HELLO$NO'" }).shown).toBe('HELLO');
  });

  test.each([
    ['AX{RUBOUT}B\n', 'AX\b \bB\r', '\x02AB\0\0'],
    ['ABC', 'ABC\r', '\x03ABC\0'],
  ])('BDOS 10 reads the line %j into a buffer of three', (keys, shown, stored) => {
    const result = call(bdos(10, RESULT + 1), { keys, after: `ORG ${RESULT + 1}/DB 3,0,0,0,0,0` });
    expect([result.shown, toText(result.memory, RESULT + 2, RESULT + 7)]).toEqual([shown, stored]);
  });

  test('the I/O byte, the version and the printer status are answered', () => {
    const { a, memory } = call(`${bdos(8, 0x95)}/${bdos(7)}`);
    expect([a, memory[3], call(`${bdos(12)}/MOV A,L`).a, call(bios(15)).a]).toEqual([0x95, 0x95, 0x22, 0xff]);
  });

  test.each([bdos(0), 'JMP 0', bios(0)])('%s leaves BASIC', (source) => {
    expect(call(source).events).toContainEqual({ type: 'basicEnded' });
  });

  test.each([
    [bdos(15), 'BDOS function 15'],
    [bios(13), 'the BIOS at FF27H'],
  ])('%s is refused by name', (source, name) => {
    const { shown, events } = call(source);
    expect(shown).toContain('Illegal function call');
    expect(events).toContainEqual(expect.objectContaining({ detail: expect.stringContaining(name) }));
  });

  test('the words at 0103H and 0105H lead to the argument as an integer, and make HL the result', () => {
    const source = 'LXI H,GOT/PUSH H/LHLD 103H/PCHL/GOT: DAD H/PUSH H/LHLD 105H/XTHL/RET';
    expect(call(source, { command: 'PRINT USR(21.25)' }).shown).toBe(' 42 \r\n');
  });
});
