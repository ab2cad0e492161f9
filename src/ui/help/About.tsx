import type { ReactElement } from 'react';
import { version } from '../../../package.json';

export function About({ startsOpen = false }: { startsOpen?: boolean }): ReactElement {
  return (
    <details className="help-group help-about" open={startsOpen}>
      <summary>About</summary>
      <p>
        BASIC-80 {version} re-creates the BASIC that Microsoft wrote and Intel sold in 1979 for its ISIS-II development
        systems, and Microsoft's own 5.21 and 4.51 for CP/M. It aims to print what each original prints, byte for byte.
      </p>
      <p>It is neither Intel's nor Microsoft's product, and holds no code of theirs.</p>
      <p>
        Programs run in this browser, and your drives are stored in it. Nothing is uploaded, so a backup from the Drives
        pane is your only other copy.
      </p>
      <p>
        It is built with xterm.js, CodeMirror, React and IBM Plex Mono, among others:{' '}
        <a href="./licenses.txt" target="_blank" rel="noreferrer">
          their licences
        </a>
        .
      </p>
    </details>
  );
}
