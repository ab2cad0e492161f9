import { type ComponentType, createElement, lazy } from 'react';
import { isIntelModel, type MachineModel } from '../../engine/host.ts';
import type { TabbedPane } from '../panes/panes.ts';

interface PaneEntry {
  label: string;
  Content: ComponentType;
  /** Set for a pane that renders its own named region. */
  isRegion?: boolean;
  /** Set for a pane that only some machines have. */
  isOn?(model: MachineModel): boolean;
}

function onDemand(load: () => Promise<ComponentType>): ComponentType {
  return lazy(async () => ({ default: await load() }));
}

async function startEditor(): Promise<ComponentType> {
  const [{ EditorPane }, { openEditor }, { EditorTabs }, { startTexts }] = await Promise.all([
    import('../editor/EditorPane.tsx'),
    import('../editor/editor-view.ts'),
    import('../texts/EditorTabs.tsx'),
    import('../texts/start.ts'),
  ]);
  const editorView = openEditor();
  startTexts();
  return () => createElement(EditorTabs, null, createElement(EditorPane, { editorView }));
}

export const PANES: Record<TabbedPane, PaneEntry> = {
  editor: { label: 'Editor', Content: onDemand(startEditor) },
  help: { label: 'Help', Content: onDemand(async () => (await import('../help/HelpPane.tsx')).HelpPane) },
  drives: {
    label: 'Drives',
    Content: onDemand(async () => (await import('../drives/DrivesPane.tsx')).DrivesPane),
    isRegion: true,
  },
  proms: {
    label: 'PROMs',
    isOn: isIntelModel,
    Content: onDemand(async () => (await import('../proms/PromsPane.tsx')).PromsPane),
  },
  variables: {
    label: 'Variables',
    Content: onDemand(async () => (await import('../debugger/VariablesPane.tsx')).VariablesPane),
  },
  processor: {
    label: '8080',
    Content: onDemand(async () => (await import('../processor/ProcessorPane.tsx')).ProcessorPane),
  },
  memory: { label: 'Memory', Content: onDemand(async () => (await import('../debugger/MemoryPane.tsx')).MemoryPane) },
  panel: {
    label: 'Front panel',
    Content: onDemand(async () => (await import('../devices/FrontPanel.tsx')).FrontPanel),
  },
  printer: { label: 'Printer', Content: onDemand(async () => (await import('../devices/RollPanes.tsx')).PrinterPane) },
  punch: {
    label: 'Punch',
    isOn: isIntelModel,
    Content: onDemand(async () => (await import('../devices/RollPanes.tsx')).PunchPane),
  },
  userDriver: {
    label: ':L1:',
    isOn: (model) => model === 'rmx',
    Content: onDemand(async () => (await import('../devices/UserTerminal.tsx')).UserTerminal),
  },
};
