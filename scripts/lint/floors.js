/**
 * For each folder of src/, its parts from the top floor down. A part imports, types included, only from floors below
 * its own. It is a folder or a file, and may lie deeper, as in 'numbers/ieee'. docs/internals/architecture.md explains.
 */
export const FLOORS = {
  storage: [
    ['arrivals'],
    ['backup', 'links', 'browser'],
    ['listing', 'images', 'zip', 'examples'],
    ['file-entry.ts'],
    ['crc32.ts', 'inflate.ts', 'json.ts', 'format-error.ts'],
  ],
  ui: [
    ['app'],
    ['share'],
    ['work', 'editor'],
    ['drives', 'devices', 'help'],
    ['proms', 'explain'],
    ['console', 'debugger'],
    ['program'],
    ['machine'],
    ['session', 'panes'],
    ['settings', 'notices'],
    ['controls', 'styles'],
  ],
};
