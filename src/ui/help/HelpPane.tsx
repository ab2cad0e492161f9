import { type ReactElement, useState } from 'react';
import { About } from './About.tsx';
import { foreignAdvice, searchTopics } from './search.ts';
import { TopicEntry } from './TopicEntry.tsx';
import { byGroup, TOPICS } from './topics.ts';
import './help.css';

const CONTENTS = byGroup(TOPICS);

export function HelpPane(): ReactElement {
  const [query, setQuery] = useState('');
  return (
    <>
      <div className="pane-bar">
        <input
          type="search"
          className="field spacer"
          aria-label="Search the help"
          placeholder="Search keywords, errors and keys"
          autoCapitalize="off"
          spellCheck={false}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      <div className="help" key={query}>
        {query.trim() ? <Results query={query} /> : <Contents />}
      </div>
    </>
  );
}

function Contents(): ReactElement {
  return (
    <>
      <p className="dim">
        Number a line to make it part of the program, and type RUN. Unlike other BASICs, this one reads only two letters
        of a name, and gives strings 100 bytes until you CLEAR more.
      </p>
      {CONTENTS.map(([group, topics]) => (
        <details key={group} className="help-group">
          <summary>
            {group} <span className="dim">{topics.length}</span>
          </summary>
          {topics.map((topic) => (
            <TopicEntry key={topic.name} topic={topic} />
          ))}
        </details>
      ))}
      <About />
    </>
  );
}

function Results({ query }: { query: string }): ReactElement {
  const topics = searchTopics(query);
  const advice = foreignAdvice(query);
  if (/^\s*(about|version|licen[cs]es?|privacy)\s*$/i.test(query)) return <About startsOpen />;
  return (
    <>
      <p role="status" className={advice ? undefined : 'dim'}>
        {advice ?? (topics.length > 0 ? `${topics.length} found` : 'Nothing was found.')}
      </p>
      {topics.map((topic, i) => (
        <TopicEntry key={topic.group + topic.name} topic={topic} startsOpen={i === 0 && !advice} />
      ))}
    </>
  );
}
