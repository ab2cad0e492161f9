import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { MemoryRegion } from '../../engine/debug/views.ts';
import { ADDRESS_SPACE } from '../../engine/memory/layout.ts';
import { machine } from '../machine/client.ts';
import { hex } from './format.ts';
import { MemoryRow } from './MemoryRow.tsx';
import { useDebugger } from './store.ts';
import { useModel } from '../machine/model.ts';
import { useMachine } from '../machine/store.ts';
import './debugger.css';

const ROW_HEIGHT = 19;
/** The least width in pixels at which a row of 16 bytes fits. */
const WIDE = 720;
const NO_REGIONS: readonly MemoryRegion[] = [];

export function MemoryPane(): ReactElement {
  const { name, dialect } = useModel();
  const isProtected = useMachine((machine) => machine.isProtected);
  if (isProtected) return <p className="empty">Memory is not shown while it holds a protected program.</p>;
  return <Memory key={name} start={dialect.memoryMap.textStart} />;
}

function Memory({ start }: { start: number }): ReactElement {
  const view = useDebugger(({ view }) => view);
  const scroller = useRef<HTMLDivElement>(null);
  const [bytes, setBytes] = useState<Uint8Array>();
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [top, setTop] = useState(start);
  const [sought, setSought] = useState({ address: start });
  const regions = view?.regions ?? NO_REGIONS;
  const perRow = size.width >= WIDE ? 16 : 8;
  const isVisible = size.height > 0;

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    observer.observe(scroller.current!);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (isVisible) void machine.memorySnapshot().then(setBytes);
  }, [view, isVisible]);

  useEffect(() => {
    scroller.current!.scrollTop = Math.floor(sought.address / perRow) * ROW_HEIGHT;
  }, [sought, perRow, isVisible]);

  const firstRow = Math.floor(top / perRow);
  const rowCount = Math.min(Math.ceil(size.height / ROW_HEIGHT) + 1, ADDRESS_SPACE / perRow - firstRow);
  const addresses = Array.from({ length: rowCount }, (_, i) => (firstRow + i) * perRow);
  return (
    <>
      <div className="pane-bar">
        <select
          className="field memory-part"
          aria-label="Part of memory"
          value={regions.findIndex((region) => region.start <= sought.address && sought.address < region.end)}
          onChange={({ target }) => setSought({ address: regions[Number(target.value)].start })}
        >
          {regions.map(({ name, start, end }, i) => (
            <option key={i} value={i}>
              {name}: {hex(start, 4)}–{hex(end - 1, 4)}
            </option>
          ))}
        </select>
        <input
          className="field mono memory-address"
          aria-label="Address in hex"
          placeholder="Address"
          maxLength={6}
          spellCheck={false}
          onChange={({ target: { value } }) => {
            const digits = /^(?:0|&h)?([0-9a-f]{1,4})h?$/i.exec(value)?.[1];
            if (digits) setSought({ address: parseInt(digits, 16) });
          }}
        />
      </div>
      <div
        ref={scroller}
        className="memory mono"
        role="group"
        aria-label="Bytes in hex"
        tabIndex={0}
        style={{ lineHeight: `${ROW_HEIGHT}px` }}
        onScroll={({ currentTarget }) => setTop(Math.floor(currentTarget.scrollTop / ROW_HEIGHT) * perRow)}
      >
        <div style={{ height: (ADDRESS_SPACE / perRow) * ROW_HEIGHT, paddingTop: firstRow * ROW_HEIGHT }}>
          {bytes &&
            addresses.map((address, i) => (
              <MemoryRow
                key={address}
                address={address}
                bytes={bytes.subarray(address, address + perRow)}
                regions={regions}
                marked={sought.address}
                isFirst={i === 0}
              />
            ))}
        </div>
      </div>
    </>
  );
}
