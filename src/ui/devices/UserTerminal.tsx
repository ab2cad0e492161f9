import { type FormEvent, type ReactElement, useState } from 'react';
import { toBytes } from '../../engine/bytes.ts';
import { toKeys } from '../console/typing.ts';
import { Button } from '../controls/Button.tsx';
import { machine } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
import { Paper } from './Paper.tsx';
import { feedRolls } from '../machine/rolls.ts';

/** The second terminal, which RMX/80 BASIC reaches as the file `:L1:`. */
export function UserTerminal(): ReactElement {
  const isReading = useMachine((store) => store.isUserDriverReading);
  const [text, setText] = useState('');

  function send(event: FormEvent): void {
    event.preventDefault();
    const line = toBytes(`${toKeys(text)}\r\n`);
    feedRolls({ userDriver: line });
    void machine.sendToUserDriver(line);
    setText('');
  }

  return (
    <>
      <Paper device="userDriver">
        A second terminal. Write to it after <code>OPEN "O",1,":L1:"</code>, or read its lines with mode{' '}
        <code>"I"</code>.
      </Paper>
      <form className="pane-bar user-terminal-line" onSubmit={send}>
        <input
          className="field mono"
          aria-label="Line for :L1:"
          placeholder={isReading ? 'The program is waiting for a line' : 'Type a line'}
          value={text}
          onChange={({ target }) => setText(target.value)}
          autoComplete="off"
          spellCheck={false}
        />
        <Button type="submit">Send</Button>
        <Button onClick={() => void machine.sendToUserDriver(new Uint8Array(0))}>End of file</Button>
      </form>
    </>
  );
}
