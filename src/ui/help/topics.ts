import { type ErrorCode, errorMessage } from '../../engine/errors.ts';
import type { KeywordKind } from '../../engine/program/keywords.ts';
import { meaningsOf } from '../explain/meanings.ts';
import type { Example } from './examples/example.ts';
import { KEYWORD_EXAMPLES } from './examples/keyword-examples.ts';
import { formsOf } from './forms.ts';
import { keysOn } from './keys.ts';
import { SCREEN_GROUP, sequencesOn } from './screen.ts';
import type { Model } from '../../engine/execution/model.ts';
import { basicOf } from '../../engine/host.ts';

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

function wordTopics({ name: model, dialect }: Model): Topic[] {
  const examples = KEYWORD_EXAMPLES[basicOf(model)];
  const words = [
    ...Object.entries(dialect.keywords.all).map(([name, keyword]) => ({ ...keyword, name, example: examples[name] })),
    ...Object.entries(formsOf(model)).map(([name, form]) => ({ ...form, name })),
  ];
  return Object.entries(GROUPS).flatMap(([kind, group]) => {
    const topics = words.filter((word) => word.kind === kind).map((word) => ({ ...word, group }));
    return kind === 'operator' ? topics : topics.sort((a, b) => (a.name < b.name ? -1 : 1));
  });
}

/** All that the help pane and the reference page hold for a machine, in their order. */
export function topicsOf(model: Model): Topic[] {
  const { messages } = model.dialect.errors;
  return [
    ...wordTopics(model),
    ...meaningsOf(model.name).map(([code, help]) => ({
      group: 'Errors',
      name: errorMessage(code, messages),
      help,
      code,
    })),
    ...Object.entries({ [SCREEN_GROUP]: sequencesOn(model.name), ...keysOn(model.name) }).flatMap(([group, keys]) =>
      Object.entries(keys).flatMap(([name, help]) => (help ? [{ group, name, help }] : [])),
    ),
  ];
}

export function byGroup(topics: readonly Topic[]): [string, Topic[]][] {
  const groups = new Set(topics.map(({ group }) => group));
  return [...groups].map((group) => [group, topics.filter((topic) => topic.group === group)]);
}
