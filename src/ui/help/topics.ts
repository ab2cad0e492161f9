import { INTEL_KEYWORDS } from '../../engine/dialects/intel/keywords.ts';
import { ErrorCode, errorMessage } from '../../engine/errors.ts';
import type { KeywordKind, Spelling } from '../../engine/program/keywords.ts';
import { MEANINGS } from '../explain/meanings.ts';
import type { Example } from './examples/example.ts';
import { KEYWORD_EXAMPLES } from './examples/keyword-examples.ts';
import { FORMS } from './forms.ts';
import { KEYS } from './keys.ts';
import { SCREEN_GROUP, SEQUENCES } from './screen.ts';

export interface Topic {
  group: string;
  name: string;
  help: string;
  syntax?: string;
  example?: Example;
  code?: ErrorCode;
}

const GROUPS: Record<KeywordKind, string> = {
  command: 'Commands',
  statement: 'Statements',
  clause: 'Parts of statements',
  function: 'Functions',
  operator: 'Operators, tightest first',
};

const words = [
  ...Object.entries(INTEL_KEYWORDS.all).map(([name, keyword]) => ({
    ...keyword,
    name,
    example: KEYWORD_EXAMPLES[name as Spelling],
  })),
  ...Object.entries(FORMS).map(([name, form]) => ({ ...form, name })),
];

function wordTopics(kind: string, group: string): Topic[] {
  const topics = words.filter((word) => word.kind === kind).map((word) => ({ ...word, group }));
  return kind === 'operator' ? topics : topics.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** All that the help pane and the reference page hold, in their order. */
export const TOPICS: readonly Topic[] = [
  ...Object.entries(GROUPS).flatMap(([kind, group]) => wordTopics(kind, group)),
  ...Object.values(ErrorCode).map((code) => ({
    group: 'Errors',
    name: errorMessage(code),
    help: MEANINGS[code],
    code,
  })),
  ...Object.entries({ [SCREEN_GROUP]: SEQUENCES, ...KEYS }).flatMap(([group, keys]) =>
    Object.entries(keys).map(([name, help]) => ({ group, name, help })),
  ),
];

export function byGroup(topics: readonly Topic[]): [string, Topic[]][] {
  const groups = new Set(topics.map(({ group }) => group));
  return [...groups].map((group) => [group, topics.filter((topic) => topic.group === group)]);
}
