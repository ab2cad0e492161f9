import { ArrowUpFromDot } from 'lucide-react';
import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { disassembleAround } from '../../engine/assembler/disassemble.ts';
import { wordAt } from '../../engine/bytes.ts';
import type { ProcessorView } from '../../engine/debug/views.ts';
import { A, CARRY, HALF_CARRY, PARITY, SIGN, ZERO } from '../../engine/i8080/registers.ts';
import { Button } from '../controls/Button.tsx';
import { hex } from '../debugger/format.ts';
import { resume } from '../debugger/resume.ts';
import { useDebugger } from '../debugger/store.ts';
import { machine } from '../machine/client.ts';
import { LineLink } from '../panes/LineLink.tsx';
import './processor.css';
import { sourcesIn } from './sources.ts';

const AROUND = { before: 4, after: 10 };
const FLAGS = [
  ['S', 'Sign', SIGN],
  ['Z', 'Zero', ZERO],
  ['AC', 'Auxiliary carry', HALF_CARRY],
  ['P', 'Parity', PARITY],
  ['CY', 'Carry', CARRY],
] as const;

interface Moment {
  cpu: ProcessorView;
  memory: Uint8Array;
}

/** The 8080 while a step holds it inside a routine. */
export function ProcessorPane(): ReactElement | null {
  const cpu = useDebugger(({ view }) => view?.processor);
  const line = useDebugger(({ view }) => view?.line);
  const [moment, setMoment] = useState<Moment>();
  useEffect(() => {
    if (cpu) void machine.memorySnapshot().then((memory) => setMoment({ cpu, memory }));
  }, [cpu]);
  if (!moment) return null;
  return (
    <div className="processor">
      <div className="processor-state">
        <Registers {...moment} />
        <dl aria-label="Flags">
          {FLAGS.map(([name, meaning, bit]) => (
            <div key={name} title={meaning} className={moment.cpu.flags & bit ? 'processor-set' : undefined}>
              <dt>{name}</dt> <dd>{moment.cpu.flags & bit ? 1 : 0}</dd>
            </div>
          ))}
        </dl>
        <div className="processor-caller">
          <span>Called from {line === undefined ? 'a command' : <LineLink line={line} />}</span>
          <Button
            small
            icon={ArrowUpFromDot}
            title="Finish the routine and its line"
            onClick={() => void resume('out')}
          >
            Back to BASIC
          </Button>
        </div>
      </div>
      <Instructions {...moment} />
    </div>
  );
}

function Registers({ cpu: { bytes, sp, pc }, memory }: Moment): ReactElement {
  const pair = (high: number): number => (bytes[high] << 8) | bytes[high + 1];
  const registers: [name: string, value: number, digits: number][] = [
    ['A', bytes[A], 2],
    ['BC', pair(0), 4],
    ['DE', pair(2), 4],
    ['HL', pair(4), 4],
    ['M', memory[pair(4)], 2],
    ['PC', pc, 4],
    ['SP', sp, 4],
    ['(SP)', wordAt(memory, sp), 4],
  ];
  return (
    <dl className="processor-registers" aria-label="Registers">
      {registers.map(([name, value, digits]) => (
        <div key={name} title={`${value} in decimal`}>
          <dt>{name}</dt> <dd>{hex(value, digits)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Instructions({ cpu: { pc }, memory }: Moment): ReactElement {
  const list = useRef<HTMLOListElement>(null);
  const labels = sourcesIn(memory).flatMap(({ assembly }) => assembly.labels);
  // scrollIntoView would move the whole pane as well.
  useLayoutEffect(() => {
    const box = list.current!;
    const next = box.querySelector<HTMLElement>('[aria-current]')!;
    box.scrollTop = next.offsetTop - box.clientHeight / 3;
  }, [pc]);
  return (
    <ol ref={list} className="processor-code" aria-label="Instructions" tabIndex={0}>
      {disassembleAround(memory, pc, AROUND, labels).map(({ address, bytes, label, text }) => (
        <li key={address} aria-current={address === pc ? 'step' : undefined}>
          <span className="dim">{`${hex(address, 4)}  ${bytes
            .map((byte) => hex(byte, 2))
            .join(' ')
            .padEnd(10)}`}</span>
          {`${label ? `${label}:` : ''} `.padEnd(8) + text}
        </li>
      ))}
    </ol>
  );
}
