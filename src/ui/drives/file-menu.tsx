import {
  Copy,
  Cpu,
  Download,
  Eye,
  FilePen,
  FileText,
  FolderOpen,
  Lock,
  LockOpen,
  Pencil,
  Play,
  Trash2,
} from 'lucide-react';
import { Attribute, type DiskFile, isProtected } from '../../engine/files/diskette.ts';
import { isModule } from '../../engine/prom/read-module.ts';
import { isText } from '../../storage/texts/is-text.ts';
import { download } from '../controls/download.ts';
import type { MenuItem } from '../controls/Menu.tsx';
import { attempt } from '../notices/attempt.ts';
import { editTextFile } from '../panes/text-request.ts';
import { isProgram, prepareToList } from './contents.ts';
import { CopyDialog } from './CopyDialog.tsx';
import { showDialog } from '../controls/dialogs.ts';
import { downloadAsText } from './downloads.ts';
import { deleteFile, toggleProtection } from './file-actions.ts';
import { openProgram } from './open-program.ts';
import { loadModule } from './load-module.ts';
import { putFile } from './put-files.ts';
import { RenameDialog } from './RenameDialog.tsx';
import { ViewDialog } from './ViewDialog.tsx';
import { isProtectedImage } from '../../engine/program/image.ts';

export async function viewFile(drive: number, file: DiskFile): Promise<void> {
  await prepareToList([file.data]);
  void showDialog((close) => <ViewDialog drive={drive} file={file} onClose={() => close()} />);
}

async function copyFile(from: number, file: DiskFile): Promise<void> {
  const to = await showDialog<number>((close) => <CopyDialog from={from} name={file.name} onClose={close} />);
  // As with ISIS-II's COPY, the copy is a plain file that can be changed.
  const attributes = file.attributes & ~(Attribute.writeProtect | Attribute.format);
  if (to !== undefined) await putFile(to, { ...file, attributes });
}

/** All that can be done with a file. */
export function fileMenu(drive: number, file: DiskFile): MenuItem[] {
  const { name, data } = file;
  const isLocked = isProtected(file);
  const unlessLocked = isLocked && { disabled: true, hint: 'protected' };
  const ifProgram = (...items: MenuItem[]): MenuItem[] => (isProgram(file) ? items : []);
  const items: MenuItem[] = [
    ...ifProgram(
      { label: 'Run', icon: Play, onSelect: () => openProgram('RUN', drive, name) },
      { label: 'Load', icon: FolderOpen, onSelect: () => openProgram('LOAD', drive, name) },
    ),
    ...(isModule(data) ? [{ label: 'Load into memory', icon: Cpu, onSelect: () => loadModule(file) }] : []),
    ...(isText(file) ? [{ label: 'Edit as text', icon: FilePen, onSelect: () => editTextFile(drive, name) }] : []),
    { label: 'View', icon: Eye, onSelect: () => viewFile(drive, file) },
    ...(isProtectedImage(data)
      ? []
      : ifProgram({ label: 'Download as text', icon: FileText, onSelect: () => downloadAsText(name, data) })),
    { label: 'Download as stored', icon: Download, onSelect: () => download(name, data) },
    { label: 'Copy to another drive', icon: Copy, onSelect: () => copyFile(drive, file) },
    {
      label: 'Rename',
      icon: Pencil,
      onSelect: () => showDialog((close) => <RenameDialog drive={drive} name={name} onClose={() => close()} />),
      ...unlessLocked,
    },
    {
      label: isLocked ? 'Remove write-protect' : 'Write-protect',
      icon: isLocked ? LockOpen : Lock,
      onSelect: () => toggleProtection(drive, file),
    },
    { label: 'Delete', icon: Trash2, danger: true, onSelect: () => deleteFile(drive, name), ...unlessLocked },
  ];
  return items.map((item) => ({ ...item, onSelect: () => void attempt(item.onSelect) }));
}
