import { type ReactElement, useMemo, useState } from 'react';
import { filesOf } from '../../engine/files/diskette.ts';
import { type ConsoleSetup, isIntelModel, type MachineModel } from '../../engine/host.ts';
import { isEmptyProgram } from '../../storage/browser/empty-program.ts';
import { encodeLink } from '../../storage/links/encode.ts';
import { type Link, LONG_LINK } from '../../storage/links/link.ts';
import { namedFiles } from '../../storage/listing/named-files.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { reasonOf } from '../notices/attempt.ts';
import { showDialog } from '../controls/dialogs.ts';
import { asText } from '../drives/contents.ts';
import { ALL_DRIVES, counted, hasLongNames } from '../drives/names.ts';
import { machine } from '../machine/client.ts';
import { hexAddress } from '../proms/actions.ts';
import { isUnseeded } from '../program/random-numbers.ts';
import { editedListing } from '../program/sync.ts';
import { useMachine } from '../machine/store.ts';
import { useProms } from '../machine/proms.ts';
import { describeSpeed, MODEL_NAMES } from '../settings/names.ts';
import { useSettings } from '../settings/settings.ts';
import { currentSession } from '../session/session.ts';
import { CopyField } from './CopyField.tsx';
import { FileChoices } from './FileChoices.tsx';
import './share.css';

/** All that could go into the link. */
interface Offer extends Pick<Link, 'program' | 'files'> {
  /** The files that the program names. */
  named: Link['files'];
  model: MachineModel;
  setup: ConsoleSetup;
  isUnseeded: boolean;
}

const PATIENCE_MS = 3000;

export async function showShareDialog(): Promise<void> {
  const edited = editedListing();
  const { listing, image, model } = useMachine.getState();
  const files = (await Promise.all(ALL_DRIVES.map(filesOn))).flat();
  const offer = {
    program: edited === listing ? image : edited,
    model,
    files,
    named: namedFiles(edited, files, { hasLongNames: hasLongNames(), listingOf: ({ data }) => asText(data) }),
    setup: await setupOfMachine(),
    isUnseeded: isUnseeded(edited),
  };
  await showDialog((close) => <ShareDialog offer={offer} onClose={() => close()} />);
}

/** A link is a way to save a program when the drives have failed, so that must not stop it. */
async function filesOn(drive: number): Promise<Link['files']> {
  try {
    return filesOf(await currentSession().drives.read(drive)).map((file) => ({ drive, file }));
  } catch {
    return [];
  }
}

/** Nor must a machine that has stopped answering. */
function setupOfMachine(): Promise<ConsoleSetup> {
  return Promise.race([
    machine.consoleSetup(),
    new Promise<ConsoleSetup>((resolve) => setTimeout(resolve, PATIENCE_MS, {})),
  ]);
}

function describeSetup({ stringSpace, memoryTop, width }: ConsoleSetup): string[] {
  return [
    stringSpace !== undefined && `${counted(stringSpace, 'byte')} of string space`,
    memoryTop !== undefined && `memory up to ${hexAddress(memoryTop)}`,
    width !== undefined && `WIDTH ${width}`,
  ].filter((part) => part !== false);
}

function addressOf(link: Link): { url?: string; refusal?: string } {
  try {
    return { url: new URL(encodeLink(link), location.origin + location.pathname).href };
  } catch (error) {
    return { refusal: reasonOf(error) };
  }
}

function ShareDialog({ offer, onClose }: { offer: Offer; onClose(): void }): ReactElement {
  const settings = useSettings();
  const sockets = useProms();
  const [files, setFiles] = useState(offer.named);
  const [embed, setEmbed] = useState(false);
  const [hasProms, setHasProms] = useState(false);
  const [freshRandom, setFreshRandom] = useState(settings.freshRandom);
  const { url, refusal } = useMemo(() => {
    const { paced, baud, terminal } = settings;
    const { model } = offer;
    const options = { embed, model, paced, baud, terminal, freshRandom, ...offer.setup, ...(hasProms && sockets) };
    return addressOf({ program: offer.program, files, options });
  }, [offer, files, embed, hasProms, freshRandom, settings, sockets]);

  return (
    <Dialog title="A link to this program" onClose={onClose}>
      <div className="share">
        {url && <CopyField label="Share link" text={url} hasFocus />}
        <div role="status">
          {refusal && <p className="refusal">{refusal}</p>}
          {url && url.length > LONG_LINK && (
            <p className="share-warning">
              At {counted(url.length, 'character')} this link is too long for some chat and mail programs, which may cut
              it off. Sending the program as a file is safer.
            </p>
          )}
          {isEmptyProgram(offer.program) && <p className="share-warning">There is no program in memory yet.</p>}
        </div>
        <p className="dim">
          The program is in the link itself, and nothing is uploaded. It runs as soon as the link is opened (
          {[MODEL_NAMES[offer.model], describeSpeed(settings).toLowerCase(), ...describeSetup(offer.setup)].join(', ')}
          ).
        </p>
        <FileChoices offered={offer.files} chosen={files} onChange={setFiles} />
        {sockets.proms.length > 0 && isIntelModel(offer.model) && (
          <label className="choice">
            <input type="checkbox" checked={hasProms} onChange={({ target }) => setHasProms(target.checked)} />
            Include {counted(sockets.proms.length, 'PROM')}
          </label>
        )}
        {(offer.isUnseeded || settings.freshRandom) && (
          <label className="choice">
            <input type="checkbox" checked={freshRandom} onChange={({ target }) => setFreshRandom(target.checked)} />
            Fresh random numbers on each run
          </label>
        )}
        <label className="choice">
          <input type="checkbox" checked={embed} onChange={({ target }) => setEmbed(target.checked)} />
          Console only, to embed in another page
        </label>
        {embed && url && <CopyField label="HTML to embed" text={iframeFor(url)} />}
      </div>
    </Dialog>
  );
}

function iframeFor(url: string): string {
  return `<iframe src="${url.replaceAll('&', '&amp;')}" title="BASIC-80" width="760" height="480"></iframe>`;
}
