import { type BasicName, basicOf, type MachineModel } from '../../engine/host.ts';

/** Keys and what they do, by where they are pressed. */
type Keys = Record<string, Record<string, string | undefined>>;

const INTEL_KEYS: Keys = {
  'Console keys': {
    'CONTROL-A': 'Opens the line you are typing in EDIT, or on an empty line the one last typed or listed.',
    'CONTROL-C':
      'Breaks a running program, which CONT continues, or drops the line you are typing. With text selected, it copies.',
    'CONTROL-I': 'The same as TAB: moves to the next multiple of 8 columns.',
    'CONTROL-J': 'LINE FEED: goes on with the same program line on a new row of the screen.',
    'CONTROL-O': 'Silences output while the program goes on, until it is pressed again or BASIC wants a line.',
    'CONTROL-Q': 'Lets output go on after CONTROL-S.',
    'CONTROL-R': 'Types the line so far again, cleanly.',
    'CONTROL-S': 'Holds the program and its output until another key.',
    'CONTROL-X': 'Throws away the line you are typing, and prints #.',
    'CONTROL-Z': 'Ends the input of a file that is opened on :CI:.',
    RUBOUT: 'Backspace: erases the last character typed.',
    ESC: 'Ends an insertion in EDIT.',
    'Up, Down': 'Recall earlier lines.',
    'Left, Right, Home, End': 'Move within the line you are typing.',
    'F9, F10': 'Set or remove a breakpoint where the program has stopped, and step, as in the editor.',
  },
  'Keys in EDIT': {
    'n SPACE': 'Moves right by n characters, or by one if no count is typed.',
    'n RUBOUT': 'Moves left.',
    L: 'Prints the rest of the line, and goes back to its start.',
    I: 'Inserts what you type, until ESC or RETURN.',
    X: 'Goes to the end of the line, and inserts.',
    H: 'Deletes the rest of the line, and inserts.',
    'n S c': 'Moves to just before the nth character c.',
    'n K c': 'Deletes up to the nth character c.',
    'n D': 'Deletes n characters.',
    'n C': 'Overwrites n characters with the next ones you type.',
    A: 'Forgets the changes, and starts again.',
    E: 'Stores the line without printing the rest.',
    RETURN: 'Prints the rest and stores the line, which clears the variables.',
    Q: 'Leaves the line as it was, and keeps the variables.',
  },
  'Editor keys': {
    Enter: 'Starts a new line with a free number. Type a digit to give it your own.',
    'Ctrl+Enter': 'Runs the program. On a Mac, Cmd stands for Ctrl here and below.',
    'Ctrl+S': 'Saves the program on a drive, and asks for a name the first time or with Shift.',
    Tab: 'Completes a keyword while the list shows, and otherwise leaves the editor.',
    'Ctrl+I': 'Shows the help for the keyword at the cursor.',
    'Ctrl+B': 'Jumps to the line whose number is at the cursor, as do F12 and Ctrl+click.',
    'Ctrl+F': 'Finds and replaces.',
    'Ctrl+Z': 'Undoes a change, also one made at the console.',
    'Ctrl+.': 'Applies the fix for a problem on this line.',
    F8: 'Moves to the next problem.',
    F9: 'Sets or removes a breakpoint on this line.',
    F10: 'Steps over one line, or with Shift into its GOSUB.',
  },
};

const ON_CPM = {
  'CONTROL-H': 'Erases the last character typed.',
  'CONTROL-U': 'Throws away the line you are typing.',
  'CONTROL-Z': undefined,
};

/** Where a BASIC's console keys are not Intel's. One that it lacks is undefined. */
const CONSOLE_KEYS: Record<BasicName, Keys[string]> = {
  isis: {},
  mbasic5: ON_CPM,
  mbasic4: {
    ...ON_CPM,
    'CONTROL-R': undefined,
    'CONTROL-X': undefined,
    '@': 'Throws away the line you are typing, as on a teletype.',
    _: 'Takes back the last character typed, as on a teletype.',
  },
};

export function keysOn(model: MachineModel): Keys {
  return { ...INTEL_KEYS, 'Console keys': { ...INTEL_KEYS['Console keys'], ...CONSOLE_KEYS[basicOf(model)] } };
}
