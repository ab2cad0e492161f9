/**
 * For each folder of src/, its parts from the top floor down. A part imports, types included, only from floors below
 * its own. It is a folder or a file, and may lie deeper, as in 'numbers/ieee'. docs/internals/architecture.md explains.
 */
export const FLOORS = {
  engine: [
    ['worker'],
    ['machine.ts'],
    ['machines'],
    ['dialects/intel', 'dialects/microsoft', 'systems/rmx'],
    ['dialects', 'systems/isis', 'systems/cpm'],
    ['analysis'],
    ['execution', 'debug'],
    ['statements'],
    ['functions'],
    ['compiler'],
    ['runtime'],
    ['host.ts'],
    ['assembler', 'terminals'],
    ['files', 'prom'],
    ['console'],
    ['program', 'i8080'],
    ['memory'],
    ['numbers/ieee', 'numbers/mbf'],
    ['numbers'],
    ['bytes.ts', 'characters.ts', 'errors.ts', 'task.ts'],
  ],
  storage: [
    ['arrivals'],
    ['backup', 'links', 'browser'],
    ['listing', 'images', 'zip', 'texts', 'examples'],
    ['file-entry.ts'],
    ['crc32.ts', 'inflate.ts', 'json.ts', 'format-error.ts'],
  ],
  ui: [
    ['app'],
    ['texts'],
    ['share'],
    ['work', 'editor'],
    ['drives', 'devices', 'help'],
    ['proms', 'processor', 'explain'],
    ['console', 'debugger'],
    ['program'],
    ['machine'],
    ['session', 'panes'],
    ['settings', 'notices'],
    ['controls', 'styles'],
  ],
};
