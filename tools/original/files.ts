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
  submit: '35e1c927605ed32bd17bb84979baf79a23996ad7a1c3f443ab08f75c118c2716',
  asxref: 'c55387ae4b723a7e35d20f572019a60d34df0e4e3ed293c1ea5e7a9b5e3cc90c',
  plm80: '15f7eb5ea15c5609cdbcd39ec6decddb45e762344680f05b23c245ebd36dd872',
  'plm80.ov0': '557fa46d8e17059cc5d1b1c3c989a0ef2e8fd8382fda4d48dd032895eb4581fc',
  'plm80.ov1': 'a8131195ac83e4e77be90dded43090e7f0e443231cae6d90314931a77a3e8dc7',
  'plm80.ov2': '1efc5798c5e8ffb4a06dd5a7f5975227893c8a7b6aeb70fcadaca4d38743fc61',
  'plm80.ov3': '6224708345305948f75f9f05fe6dddd77b56d783897e48e42c5784b331503454',
  'plm80.ov4': 'f941dcca185d862bc2bf729139f4b05cc183111820b5dbe51a2aa180568e05de',
  'plm80.ov5': '0c9ecc77000ce163aaa2b2b6326382908ece188acdf39c7ac29999388dbbb46d',
  'plm80.ov6': '127c6d72515a047cb792d5e811bbd1a67e3e259fb94ad624cb4a8778d5bff65a',
  'plm80.lib': '42b3b897168a8c2d88ebc54687ee61837e92b96bcec1d5d3bc41d28e33281e22',
  fort80: 'a2ce3057a478695b2de80a916c793e797183e5027c16e9dbe6557f5148b4a995',
  'fort80.ov0': '9a6b6514c41d03477139ce6e2ce4caf7d7462ad015d2152be05267a4d3bc0dca',
  'fort80.ov1': '8e081a11213f4ea137c681268ae0528c5d0a18c41531fa85fb7894eaa160d55d',
  'fort80.ov2': 'b483484a50742b3f41d8aca912c4273e8af95f5d022347232fa19d4b5f90a16d',
  'fort80.ov3': '1ea02894601afcfe259be5fa8d30875d6ba998030b1400e13ada0669c3ca784d',
  'fort80.ov4': '90d45e65782ff30a2ce5b1aad2e4f38f7cd62f801284d47cf89d4abfed086b1b',
  'f80run.lib': '8ff48351dc6a123bfebb78789b027e8724fd9c83f28c7c4592a17712a651c820',
  'f80iss.lib': '78f1227e756c55681628cafcab6d9951f2c8b570a47331d6ce41ee7ba20b8998',
  'fpef.lib': '97535b2a5d95202394234e1dc0bcb23ea3a8db23d9f1d8e87b7c532a98863a6d',
  'fpsoft.lib': '9ae77737fc22145b8b75eea5677792253219ebc8376fe3674cf0dd668bbfe4d3',
  link: '365f67e8ebfd269bcdd0b8b2a489364b9e2e999171ad392e496c032e72352796',
  'link.ovl': '93896575cb705d2b7d11410d8b894f9f6ccbb1ff991fdffefc1963d78beebc51',
  lib: 'af169ddc5359cf252716a79d5852458f214253c3ce7a27e57292035df0a5c5ad',
  objhex: '39575df6f4f01d207470b8f61b98b9f106b71037ed29e8b164992675d57ccd85',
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
