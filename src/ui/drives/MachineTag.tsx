import { Check, Dot } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { DiskFile } from '../../engine/files/diskette.ts';
import { MACHINE_MODELS, type MachineModel } from '../../engine/host.ts';
import { Menu, type MenuItem } from '../controls/Menu.tsx';
import { useMachine } from '../machine/store.ts';
import { describeForeign } from '../program/translate.ts';
import { MODEL_NAMES } from '../settings/names.ts';
import { rememberChoice, useChoiceRevision } from './file-choices.ts';
import { type FileMachine, machineFor } from './file-machine.ts';

/** Names the machine that Start would use, and for a listing lets the person choose another. */
export function MachineTag({ drive, file }: { drive: number; file: DiskFile }): ReactElement | null {
  const present = useMachine(({ model }) => model);
  const revision = useChoiceRevision();
  const [found, setFound] = useState<FileMachine>();
  useEffect(() => {
    let isWanted = true;
    void machineFor(drive, file, present, () => isWanted).then((answer) => isWanted && setFound(answer));
    return () => void (isWanted = false);
  }, [drive, file, present, revision]);
  if (!found) return null;

  const { machine, reason, foreign, by } = found;
  const text = foreign?.name ?? MODEL_NAMES[machine];
  const className = `machine-tag ${foreign ? 'is-foreign' : machine === present ? '' : 'is-other'}`;
  if (by === 'format')
    return (
      <span className={className} title="Saved on that machine, in its internal format">
        {text}
      </span>
    );

  const item = (label: string, model?: MachineModel): MenuItem => ({
    label,
    icon: model === (by === 'person' ? machine : undefined) ? Check : Dot,
    onSelect: () => rememberChoice(drive, file, model),
  });
  return (
    <Menu
      small
      className={className}
      label={`Machine for ${file.name}: ${text}`}
      title={foreign ? describeForeign(foreign) : (reason ?? 'Choose the machine for this file')}
      items={[item('Automatic'), ...MACHINE_MODELS.map((model) => item(MODEL_NAMES[model], model))]}
    >
      {text}
    </Menu>
  );
}
