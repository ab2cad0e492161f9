import { SCREEN_GROUP } from './screen.ts';
import { byGroup, type Topic, topicsOf } from './topics.ts';
import type { Model } from '../../engine/execution/model.ts';
import { type BasicName, basicOf } from '../../engine/host.ts';

/** Each BASIC's page in docs/reference. */
export const REFERENCE_PAGES: Record<BasicName, { file: string; heading: string; basic: string }> = {
  isis: { file: 'keywords.md', heading: 'Reference', basic: 'ISIS-II BASIC-80' },
  mbasic5: { file: 'keywords-mbasic5.md', heading: 'Reference for MBASIC 5.21', basic: '`mbasic5`' },
  mbasic4: { file: 'keywords-mbasic4.md', heading: 'Reference for MBASIC 4.51', basic: '`mbasic4`' },
};

const introduction = (heading: string, basic: string): string => `# ${heading}

Every keyword, error and key of ${basic}. The page's Help pane has the same entries, each keyword with an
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

export function referencePage(model: Model): string {
  const { heading, basic } = REFERENCE_PAGES[basicOf(model.name)];
  const sections = byGroup(topicsOf(model)).map(
    ([group, topics]) => `## ${group}\n\n<!-- prettier-ignore -->\n${table(topics)}`,
  );
  return `${[introduction(heading, basic), ...sections].join('\n\n')}\n`;
}
