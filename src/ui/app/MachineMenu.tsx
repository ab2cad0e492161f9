import { Check, ChevronDown, Dot } from 'lucide-react';
import type { ReactElement } from 'react';
import { MACHINE_MODELS, type MachineModel } from '../../engine/host.ts';
import { Menu } from '../controls/Menu.tsx';
import { useMachine } from '../machine/store.ts';
import { showPane, usePanes } from '../panes/panes.ts';
import { chooseMachine } from '../program/change-machine.ts';
import { MODEL_HINTS, MODEL_NAMES } from '../settings/names.ts';

/** For a narrow toolbar. */
const SHORT_NAMES: Record<MachineModel, string> = { isis: 'ISIS', rmx: 'RMX', mbasic5: '5.21', mbasic4: '4.51' };

function choose(model: MachineModel): void {
  if (usePanes.getState().front === 'console') showPane('console');
  void chooseMachine(model);
}

/** Names the machine, and changes it. */
export function MachineMenu(): ReactElement {
  const current = useMachine(({ model }) => model);
  const items = MACHINE_MODELS.map((model) => ({
    label: MODEL_NAMES[model],
    hint: MODEL_HINTS[model],
    icon: model === current ? Check : Dot,
    onSelect: () => choose(model),
  }));
  return (
    <Menu
      className="machine-menu"
      data-short-name={SHORT_NAMES[current]}
      label={`Machine: ${MODEL_NAMES[current]}`}
      icon={ChevronDown}
      items={items}
    >
      {MODEL_NAMES[current]}
    </Menu>
  );
}
