import { foreignFormsOf } from '../../engine/analysis/checks/other-basics.ts';
import type { Topic } from './topics.ts';
import type { Model } from '../../engine/execution/model.ts';

const normalise = (text: string): string =>
  text
    .toUpperCase()
    .trim()
    .replace(/^(?:CTRL|CONTROL)[-+ ]|^\^(?=[A-Z]$)/, 'CONTROL-');

/** The topics that hold every word of the query, those named by it first. */
export function searchTopics(topics: readonly Topic[], query: string): Topic[] {
  const wanted = normalise(query);
  const words = wanted.split(/\s+/);
  const rank = ({ name, code }: Topic): number => {
    const title = normalise(name);
    if (title.replace(/\($/, '') === wanted.replace(/\($/, '') || (code && `${code}` === wanted.replace('ERROR ', '')))
      return 0;
    return title.startsWith(wanted) ? 1 : title.includes(wanted) ? 2 : 3;
  };
  const found = topics.filter(({ group, name, syntax = '', help, code = '' }) => {
    const text = `${normalise(name)} ${group} ${code} ${syntax} ${help}`.toUpperCase();
    return words.every((word) => text.includes(word));
  });
  return found.sort((a, b) => rank(a) - rank(b));
}

/** What to write instead, if the query is a word of another BASIC. */
export function foreignAdvice(model: Model, query: string): string | undefined {
  const word = query.trim().toUpperCase();
  if (word in model.dialect.keywords.all) return undefined;
  const form = foreignFormsOf(model).find(({ pattern }) => `${word}(`.match(pattern)?.[0] === word);
  return form && `${word} is not in BASIC-80. ${form.advice}`;
}
