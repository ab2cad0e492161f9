import { type ReactElement, useState } from 'react';
import { About } from './About.tsx';
import { foreignAdvice, searchTopics } from './search.ts';
import { TopicEntry } from './TopicEntry.tsx';
import { byGroup, topicsOf } from './topics.ts';
import type { Model } from '../../engine/execution/model.ts';
import { type BasicName, basicOf } from '../../engine/host.ts';
import { useModel } from '../machine/model.ts';
import './help.css';

const SURPRISES: Record<BasicName, string> = {
  isis: 'Unlike other BASICs, this one reads only two letters of a name, and gives strings 100 bytes until you CLEAR more.',
  mbasic5: 'In this BASIC a name may have 40 characters, so a keyword needs a blank between it and a name.',
  mbasic4:
    'This BASIC reads only two letters of a name, gives strings 100 bytes until you CLEAR more, and runs every FOR at least once.',
};

export function HelpPane(): ReactElement {
  const [query, setQuery] = useState('');
  const model = useModel();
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
      <div className="help" key={`${model.name} ${query}`}>
        {query.trim() ? <Results model={model} query={query} /> : <Contents model={model} />}
      </div>
    </>
  );
}

function Contents({ model }: { model: Model }): ReactElement {
  return (
    <>
      <p className="dim">
        Number a line to make it part of the program, and type RUN. {SURPRISES[basicOf(model.name)]}
      </p>
      {byGroup(topicsOf(model)).map(([group, topics]) => (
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

function Results({ model, query }: { model: Model; query: string }): ReactElement {
  const topics = searchTopics(topicsOf(model), query);
  const advice = foreignAdvice(model, query);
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
