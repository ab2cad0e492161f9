// What the set-up scripts share. They run before anything is installed, so they use only Node itself.
import { spawnSync } from 'node:child_process';

/** Runs a command line in view. True if it succeeded. */
export function attempt(command) {
  console.log(`> ${command}`);
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}

export function quit(message) {
  console.error(message);
  process.exit(1);
}
