import { Cpu, Download, FileUp } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { Button } from '../controls/Button.tsx';
import { reasonOf } from '../notices/attempt.ts';
import { downloadHex, plugIn, promOfFile, promOfProgram } from './actions.ts';

/** BAPROM, as a form. */
export function PromForm(): ReactElement {
  const [name, setName] = useState('PROG');
  const [address, setAddress] = useState('0E000H');
  const [problem, setProblem] = useState('');
  const picker = useRef<HTMLInputElement>(null);

  function attempt(work: () => Promise<void>): void {
    setProblem('');
    work().catch((error: unknown) => setProblem(reasonOf(error)));
  }

  function pick({ files }: HTMLInputElement): void {
    const [file] = files ?? [];
    if (file) attempt(async () => plugIn(await promOfFile(file)));
    picker.current!.value = '';
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        attempt(() => plugIn(promOfProgram(name, address)));
      }}
    >
      <p className="dim">Make a PROM of the program in memory, for PRUN to start.</p>
      <label>
        Name{' '}
        <input
          className="field mono"
          value={name}
          maxLength={6}
          onChange={({ target }) => setName(target.value.toUpperCase())}
        />
      </label>
      <label>
        Address{' '}
        <input
          className="field mono"
          value={address}
          maxLength={6}
          onChange={({ target }) => setAddress(target.value.toUpperCase())}
        />
      </label>
      <div>
        <Button type="submit" icon={Cpu}>
          Plug in
        </Button>
        <Button icon={Download} onClick={() => attempt(async () => downloadHex(promOfProgram(name, address)))}>
          Download HEX
        </Button>
        <Button variant="quiet" icon={FileUp} onClick={() => picker.current!.click()}>
          Plug in a HEX file
        </Button>
      </div>
      <input ref={picker} type="file" hidden onChange={({ target }) => pick(target)} />
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}
