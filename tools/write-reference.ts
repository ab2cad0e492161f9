import { writeFileSync } from 'node:fs';
import { referencePage } from '../src/ui/help/reference.ts';

writeFileSync(new URL('../docs/reference/keywords.md', import.meta.url), referencePage());
