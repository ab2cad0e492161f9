import type { DiskFile } from '../../engine/files/diskette.ts';
import { readModule } from '../../engine/prom/read-module.ts';
import { showPane } from '../panes/panes.ts';
import { machine } from '../machine/client.ts';
import { notify } from '../notices/notices.ts';
import { hexAddress } from '../proms/actions.ts';

/** Puts an Intel HEX or object file where it asks to be, and says how to call it. */
export async function loadModule({ name, data }: DiskFile): Promise<void> {
  const { segments, start } = readModule(data);
  if (segments.length === 0) throw new Error(`${name} holds no bytes to load.`);
  await machine.loadSegments(segments);
  const first = Math.min(...segments.map(({ address }) => address));
  const last = Math.max(...segments.map(({ address, bytes }) => address + bytes.length - 1));
  const definition = `DEF USR=${hexAddress(start || first)}`;
  showPane('console');
  notify({
    key: 'module',
    stays: true,
    text: `${name} is in memory from ${hexAddress(first)} to ${hexAddress(last)}. To call it, put ${definition} in your program.`,
  });
}
