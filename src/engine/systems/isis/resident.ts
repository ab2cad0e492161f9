/** All of ISIS-II that BASIC itself does not need. The page fetches it at the first EXIT or system call. */
export { serveCall } from './kernel/calls.ts';
export { runShell } from './prompt/shell.ts';
