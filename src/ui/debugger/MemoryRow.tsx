import type { ReactElement } from 'react';
import { toText } from '../../engine/bytes.ts';
import type { MemoryRegion } from '../../engine/debug/views.ts';
import { hex } from './format.ts';

interface MemoryRowProps {
  address: number;
  bytes: Uint8Array;
  regions: readonly MemoryRegion[];
  /** The address that was asked for. */
  marked: number;
  /** The first row in view names its region even if that began further up. */
  isFirst: boolean;
}

const TINTS: Record<string, string> = {
  Program: 'keyword',
  Variables: 'number',
  Arrays: 'function',
  Stack: 'number',
  Strings: 'string',
  PROM: 'function',
};

function tint(region: MemoryRegion | undefined): { color: string } {
  return { color: `var(--syntax-${TINTS[region?.name ?? ''] ?? 'comment'})` };
}

export function MemoryRow({ address, bytes, regions, marked, isFirst }: MemoryRowProps): ReactElement {
  const owners = Array.from(bytes, (_, i) =>
    regions.find(({ start, end }) => start <= address + i && address + i < end),
  );
  const starting = [...new Set(owners)].filter((region) => region && region.start >= address);
  const named = isFirst && starting.length === 0 ? [owners[0]] : starting;
  return (
    <div className="memory-row">
      <span>{hex(address, 4)}</span>
      <span>
        {Array.from(bytes, (byte, i) => (
          <span key={i} style={tint(owners[i])}>
            {i > 0 && ' '}
            <span className={address + i === marked ? 'memory-marked' : undefined}>{hex(byte, 2)}</span>
          </span>
        ))}
      </span>
      <span className="dim">{toText(bytes).replace(/[^ -~]/g, '·')}</span>
      <span className="memory-regions">
        {named.map((region, i) => (
          <span key={i} style={tint(region)}>
            {i > 0 && ', '}
            {region?.name}
          </span>
        ))}
      </span>
    </div>
  );
}
