// Stops with a clear message on a Node that the build tools do not run on. Old Nodes must be able to parse this.
import { readFileSync } from 'fs';

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const [major, minor] = process.versions.node.split('.').map(Number);

/** `clause` is `^MAJOR.MINOR.0` or `>=MAJOR.MINOR.0`. */
function isMet(clause) {
  const [leastMajor, leastMinor] = clause.match(/\d+/g).map(Number);
  return major === leastMajor ? minor >= leastMinor : major > leastMajor && clause.includes('>=');
}

if (!engines.node.split('||').some(isMet)) {
  console.error(`Building BASIC-80 needs Node ${engines.node}, and this is Node ${process.versions.node}.`);
  console.error('Install the current LTS release from https://nodejs.org/, and run this command again.');
  process.exit(1);
}
