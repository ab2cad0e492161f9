import { Download, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { contentOf, type Kept } from '../../storage/browser/kept.ts';
import { discardClosedTab } from '../../storage/browser/working-program.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { download } from '../controls/download.ts';
import { attempt, reasonOf } from '../notices/attempt.ts';
import { showDialog } from '../controls/dialogs.ts';
import { asShownText, isProgram, prepareToList } from './contents.ts';
import { downloadAsText } from './downloads.ts';
import { counted, pathOf } from './names.ts';
import { putFile } from './put-files.ts';
import { bringBack } from '../program/bring-back.ts';
import { currentSession } from '../session/session.ts';
import { isIntelModel } from '../../engine/host.ts';
import { isProtectedImage } from '../../engine/program/image.ts';
import { MODEL_NAMES } from '../settings/names.ts';
import './recover.css';

const CAUSES: Record<Kept['cause'], string> = {
  NEW: 'Cleared by NEW',
  LOAD: 'Replaced by LOAD',
  EXIT: 'Left by EXIT',
  host: 'Replaced in memory',
  draft: 'Text from the editor',
  closed: 'Left in a closed tab',
  machine: 'Kept at a change of machine',
  deleted: 'Deleted',
  replaced: 'Replaced',
  conflict: 'Overwritten from another tab',
};

const PREVIEW_LINES = 3;
const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export async function showRecoverDialog(): Promise<void> {
  const session = currentSession();
  let fault: string | undefined;
  const noteFault = (error: unknown): Kept[] => {
    fault = reasonOf(error);
    return [];
  };
  const entries = (await Promise.all([session.shelf.list(noteFault), session.leftBehind().catch(noteFault)])).flat();
  entries.sort((a, b) => b.at - a.at);
  await prepareToList(entries.map(contentOf).filter((content) => typeof content !== 'string'));
  const chosen = await showDialog<Kept>((close) => <RecoverDialog initial={entries} fault={fault} onClose={close} />);
  if (chosen) await attempt(() => (chosen.kind === 'file' ? putFile(chosen.drive, chosen.file) : bringBack(chosen)));
}

interface RecoverProps {
  initial: Kept[];
  /** Why the list may not be whole. */
  fault?: string;
  onClose(chosen?: Kept): void;
}

function RecoverDialog({ initial, fault, onClose }: RecoverProps): ReactElement {
  const [entries, setEntries] = useState(initial);

  async function discard(kept: Kept): Promise<void> {
    await (kept.cause === 'closed' ? discardClosedTab(kept.id) : currentSession().shelf.discard(kept));
    setEntries((others) => others.filter((other) => other !== kept));
  }

  return (
    <Dialog title="Recover earlier work" wide onClose={() => onClose()}>
      {fault && <p role="alert">{fault} Some earlier work may be missing from this list.</p>}
      <p className="dim">
        {entries.length === 0 && !fault
          ? 'Nothing yet. Programs that NEW, LOAD, EXIT, SYSTEM or a change of machine replace appear here, and so do files that you delete in the pane.'
          : 'When you bring a program back, the one now in memory joins this list.'}
      </p>
      <ul className="kept-list">
        {entries.map((kept) => (
          <Entry
            key={kept.id}
            kept={kept}
            onChoose={() => onClose(kept)}
            onDiscard={() => void attempt(() => discard(kept))}
          />
        ))}
      </ul>
    </Dialog>
  );
}

function Entry({ kept, onChoose, onDiscard }: { kept: Kept; onChoose(): void; onDiscard(): void }): ReactElement {
  const isFile = kept.kind === 'file';
  const content = contentOf(kept);
  const text = typeof content === 'string' ? content : asShownText(content);
  const lines = text?.trimEnd().split('\n');
  const size =
    !lines || (isFile && !isProgram(kept.file)) ? counted(content.length, 'byte') : counted(lines.length, 'line');
  const cpmModel = !isFile && kept.model && !isIntelModel(kept.model) ? kept.model : undefined;
  const facts = [
    cpmModel && kept.cause === 'EXIT' ? 'Left by SYSTEM' : CAUSES[kept.cause],
    WHEN.format(kept.at),
    size,
    cpmModel && MODEL_NAMES[cpmModel],
    !isFile && typeof content !== 'string' && isProtectedImage(content) && 'protected',
  ];
  return (
    <li>
      <div className="kept-head">
        <span>
          <strong>{isFile ? pathOf(kept.drive, kept.file.name) : 'Program'}</strong>{' '}
          <span className="dim">{facts.filter(Boolean).join(' · ')}</span>
        </span>
        <Button small onClick={onChoose}>
          Bring back
        </Button>
        <IconButton
          small
          icon={Download}
          label="Download"
          onClick={() =>
            isFile ? download(kept.file.name, content) : void attempt(() => downloadAsText('PROGRAM', content))
          }
        />
        <IconButton small icon={Trash2} label="Discard for good" onClick={onDiscard} />
      </div>
      {lines && <pre>{lines.slice(0, PREVIEW_LINES).join('\n')}</pre>}
    </li>
  );
}
