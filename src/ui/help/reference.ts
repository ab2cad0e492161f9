import { SCREEN_GROUP } from './screen.ts';
import { byGroup, type Topic, TOPICS } from './topics.ts';

const INTRODUCTION = `# Reference

Every keyword, error and key of ISIS-II BASIC-80. The page's Help pane has the same entries, each keyword with an
example that runs. In a form, \`[ ]\` encloses what may be left out, \`|\` parts alternatives and \`...\` repeats.

\`npm run reference\` writes this page from the keyword table and \`src/ui/help\`; edit those instead.`;

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;
const prose = (text: string): string => text.replace(/[\\|*<$]/g, '\\$&');

function table(topics: readonly Topic[]): string {
  const [{ group, syntax, code: errorCode }] = topics;
  const heading = syntax
    ? ['Word', 'Form', 'What it does']
    : errorCode
      ? ['Code', 'Message', 'Meaning']
      : [group === SCREEN_GROUP ? 'Write' : 'Key', 'What it does'];
  const rows = topics.map((topic) => [
    ...(topic.code ? [`${topic.code}`] : []),
    code(topic.name),
    ...(topic.syntax ? [code(topic.syntax)] : []),
    prose(topic.help),
  ]);
  return [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The text of docs/reference/keywords.md. */
export function referencePage(): string {
  const sections = byGroup(TOPICS).map(
    ([group, topics]) => `## ${group}\n\n<!-- prettier-ignore -->\n${table(topics)}`,
  );
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}
