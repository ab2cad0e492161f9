import { FormatError } from '../format-error.ts';
import { writeContents } from './contents.ts';
import { seal } from './envelope.ts';
import { type Link, LINK_VERSION, MOST_LINK_BYTES } from './link.ts';
import { MOST_PROMS, writeOptions } from './options.ts';

/** The fragment for a link, from its `#`. Throws a FormatError rather than make one that would be refused. */
export function encodeLink({ program, files, options }: Link): string {
  const { proms = [] } = options;
  if (proms.length > MOST_PROMS) throw new FormatError(`A link holds at most ${MOST_PROMS} PROMs.`);
  const contents = writeContents({ program, files, proms });
  if (contents.length > MOST_LINK_BYTES) throw new FormatError('A link holds at most 1 MB. Leave out some files.');
  // The checked part comes last, so that wherever a link is cut, it shows.
  return `#${[...writeOptions(options), `v${LINK_VERSION}=${seal(contents)}`].join('&')}`;
}
