/** What the originals answered, kept in a temporary folder so that each question is run only once. */
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sha256 } from './files.ts';

const COMPUTERS = fileURLToPath(new URL('computers', import.meta.url));

let edition: string | undefined;

/** A change to the emulated computers makes every answer stale. */
function editionOfComputers(): string {
  const sources = (): string[] => readdirSync(COMPUTERS).map((name) => readFileSync(join(COMPUTERS, name), 'utf8'));
  return (edition ??= sha256(sources().join()));
}

/** `question` must hold all that the answer depends on. Both are kept as JSON. */
export function cached<Answer>(question: readonly unknown[], ask: () => Answer): Answer {
  const folder = process.env.BASIC80_CACHE ?? join(tmpdir(), 'basic80-original-cache');
  const path = join(folder, sha256(JSON.stringify([editionOfComputers(), question])));
  if (existsSync(path)) return (JSON.parse(readFileSync(path, 'utf8')) as { answer: Answer }).answer;
  const answer = ask();
  mkdirSync(folder, { recursive: true });
  // Another run may be reading, and must never find half an answer.
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, JSON.stringify({ answer }));
  renameSync(draft, path);
  return answer;
}
