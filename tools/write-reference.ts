import { writeFileSync } from 'node:fs';
import type { BasicName } from '../src/engine/host.ts';
import { loadModel } from '../src/engine/machines/load.ts';
import { REFERENCE_PAGES, referencePage } from '../src/ui/help/reference.ts';

for (const [name, { file }] of Object.entries(REFERENCE_PAGES)) {
  const page = referencePage(await loadModel(name as BasicName));
  writeFileSync(new URL(`../docs/reference/${file}`, import.meta.url), page);
}
