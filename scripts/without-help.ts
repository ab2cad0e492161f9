import type { Plugin } from 'vite';

const MACHINE_WORKER = /src[\\/]engine[\\/]worker[\\/]entry\.ts/;
const KEYWORD_TABLE = /src\/engine\/.*keywords(?:\/\w+)?\.ts$/;
const HELP_FIELD = /\b(?:help|syntax):\s*(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"),?/g;

/** Leaves the keywords' forms and help out of the machine's worker, which never reads them and delays the first `Ok`. */
export function withoutHelp(): Plugin {
  let isMachineWorker = false;
  return {
    name: 'without-help',
    enforce: 'pre',
    buildStart: ({ input }) => void (isMachineWorker = Object.values(input).some((path) => MACHINE_WORKER.test(path))),
    transform: (code, id) =>
      isMachineWorker && KEYWORD_TABLE.test(id) ? { code: code.replace(HELP_FIELD, ''), map: null } : undefined,
  };
}
