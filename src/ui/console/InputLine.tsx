import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, CornerDownLeft } from 'lucide-react';
import { type ClipboardEvent, type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import type { CursorKey } from '../../engine/console/keyboard.ts';
import { Button, type ButtonProps, IconButton } from '../controls/Button.tsx';
import { pressKeys } from '../machine/client.ts';
import { control, ESC, RUBOUT } from './control-keys.ts';
import './input-line.css';
import { useTerminalKind } from './terminal-kind.ts';
import { pasteText, pressCursorKey, typeText } from './typing.ts';
import { sentFor } from '../../engine/terminals/kinds.ts';
import { useMachine } from '../machine/store.ts';

const CURSOR_KEYS: Partial<Record<string, CursorKey>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  Home: 'home',
  End: 'end',
};

/** A key that leaves the focus, and so the phone's keyboard, where it is. */
function Key(props: ButtonProps): ReactElement {
  return <Button small onMouseDown={(event) => event.preventDefault()} {...props} />;
}

const ARROWS = [
  ['left', ArrowLeft],
  ['up', ArrowUp],
  ['down', ArrowDown],
  ['right', ArrowRight],
] as const;

/** Programs for the old terminals may be steered with these. */
function ArrowKeys(): ReactElement | false {
  const terminalKind = useTerminalKind(({ kind }) => kind);
  const hasArrows = useMachine(({ listing }) => sentFor('up', terminalKind, listing) !== '');
  return (
    hasArrows && (
      <div className="input-keys">
        {ARROWS.map(([key, icon]) => (
          <Key key={key} icon={icon} aria-label={`Arrow ${key}`} onClick={() => pressCursorKey(key)} />
        ))}
      </div>
    )
  );
}

/** A native field for typing at BASIC, with the keys that a phone lacks. Shown on phones and for screen readers. */
export function InputLine(): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [isControlDown, setControlDown] = useState(false);
  /** For EDIT and INPUT$, which do not wait for RETURN. */
  const [isKeyByKey, setKeyByKey] = useState(false);

  function send(key: string): void {
    typeText(text + key);
    setText('');
  }

  function change(value: string): void {
    if (isControlDown && value.length > text.length) {
      setControlDown(false);
      send(control(value[value.length - 1]));
    } else if (isKeyByKey) typeText(value);
    else setText(value);
  }

  /** A field would run the lines of a listing together. */
  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text/plain');
    if (!/[\r\n]/.test(pasted)) return;
    event.preventDefault();
    send('');
    pasteText(pasted);
  }

  /** An empty field has no use for these keys, so they go to the line at the console. */
  function passOn(event: KeyboardEvent): void {
    if (text) return;
    const cursorKey = CURSOR_KEYS[event.key];
    if (cursorKey) pressCursorKey(cursorKey);
  }

  function toggle(setter: (change: (isOn: boolean) => boolean) => void): void {
    send('');
    setter((isOn) => !isOn);
    field.current!.focus();
  }

  return (
    <form
      className="input-line"
      onSubmit={(event) => {
        event.preventDefault();
        send('\r');
      }}
    >
      <ArrowKeys />
      <div className="input-keys">
        <Key aria-label="CONTROL-C" onClick={() => pressKeys(control('C'))}>
          ^C
        </Key>
        <Key onClick={() => send(ESC)}>ESC</Key>
        <Key aria-pressed={isControlDown} onClick={() => toggle(setControlDown)}>
          CONTROL
        </Key>
        <Key onClick={() => (text ? setText(text.slice(0, -1)) : pressKeys(RUBOUT))}>RUBOUT</Key>
        <Key aria-pressed={isKeyByKey} onClick={() => toggle(setKeyByKey)}>
          Key by key
        </Key>
      </div>
      <input
        ref={field}
        className="field mono"
        aria-label="Input line"
        placeholder={isKeyByKey ? 'Each key is sent at once' : 'Type a line'}
        value={text}
        onChange={({ target }) => change(target.value)}
        onPaste={paste}
        onKeyDown={passOn}
        autoCapitalize="characters"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="send"
      />
      <IconButton
        type="submit"
        variant="primary"
        icon={CornerDownLeft}
        label="RETURN"
        onMouseDown={(event) => event.preventDefault()}
      />
    </form>
  );
}
