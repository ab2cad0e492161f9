/** Intel's and Microsoft's files, which are never committed. See docs/internals/originals.md. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BenchError } from './bench-error.ts';

const SHA256 = {
  basic: 'de77043c1d5eff63dd82713d92cc6047184e2b11b55a502134aa462fc6a61567',
  'isis.bin': '3a8d6d22014fef199f3ce84b6bdb79d185c15d11c48cf71ffaa0c6eb0316e3a1',
  'isis.cli': '3d5b985c809eed4ce6c16739b7cc85205b33a855c03df66ff4c1d38542e56fba',
  'isis.ov0': '26c7ba98229a78e460527132157852a2d27a8cc53b11250b21a503165fb5571b',
  'isis.t0': '4d66c37bddacb5e8b2154f8c68e77f3c7add3d285fccad012e2a54851247a9fd',
  'mbasic.com': '29d957fc6899c24f6296a1662a27eca545d85ee3f7d70d2794c9d045d92ff157',
  'obasic.com': '364371f1be758356302f0f75fa3046fc22453bf7f84ce6e6e63b1df9906c4430',
  asm80: '0f501bb720c023035caecbf652e2a18033870014308f0623601bf02bf26ebd1f',
  'asm80.ov0': '083cab731612d4f25b5cb5047331864e8eca6d842314116a1cd1c438b925f185',
  'asm80.ov1': '8cce7853d316106fa2881154a4879bb5dc12ef72bfe2b1521cdcd98a2fba789c',
  'asm80.ov2': '738f2831b01bd30e6e713108adf77ea6f87011da894535572b10b12d017b6c2a',
  'asm80.ov3': 'fc4f4dc4ddfe253c6073e00971a86ad78d7a493c239de6a409a43678c1b99a76',
  'asm80.ov4': '5cb90face9581d4dd8a0d75873d9b797d09fb811d20ebdd72e08bdb95a94d422',
  'asm80.ov5': 'a22d9f5050f7ae44dbe21a0735c34e77f30d803008ff99f0c2fccf74f288fd18',
  locate: 'a006c1ddfbc201ce72a167f86c3a28ceb1268cdc08a22f3ffa53a06119e7ef82',
} as const;

export type OriginalFile = keyof typeof SHA256;

const ADVICE = 'See docs/internals/originals.md.';

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

export function originalFile(name: OriginalFile): Uint8Array {
  const folder = process.env.BASIC80_ORIGINAL;
  if (!folder) throw new BenchError(`Set BASIC80_ORIGINAL to the folder that holds ${name}. ${ADVICE}`);
  const path = [name, name.toUpperCase()].map((spelling) => join(folder, spelling)).find(existsSync);
  if (!path) throw new BenchError(`${name} is not in ${folder}, which BASIC80_ORIGINAL names. ${ADVICE}`);
  const bytes = new Uint8Array(readFileSync(path));
  const hash = sha256(bytes);
  if (hash === SHA256[name]) return bytes;
  throw new BenchError(`${path} is not the right file: its SHA-256 is ${hash}, not ${SHA256[name]}. ${ADVICE}`);
}
