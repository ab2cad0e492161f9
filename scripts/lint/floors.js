/**
 * For each folder of src/, its parts from the top floor down. A part imports, types included, only from floors below
 * its own. It is a folder or a file, and may lie deeper, as in 'numbers/ieee'. docs/internals/architecture.md explains.
 */
export const FLOORS = {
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
