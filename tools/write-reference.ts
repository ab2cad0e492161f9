import { writeFileSync } from 'node:fs';
import { referencePage } from '../src/ui/help/reference.ts';

writeFileSync(new URL('../docs/reference.md', import.meta.url), referencePage());
