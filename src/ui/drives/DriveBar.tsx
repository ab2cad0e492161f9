import { Archive, ArchiveRestore, Ellipsis, FilePlus, FolderUp, History, Save, Upload } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { CAPACITY_BLOCKS, type Diskette, filesOf, freeBlocks } from '../../engine/files/diskette.ts';
import { Button } from '../controls/Button.tsx';
import { Menu, type MenuItem } from '../controls/Menu.tsx';
import { openRecover } from './recover.ts';
import { attempt } from '../notices/attempt.ts';
import { editTextFile } from '../panes/text-request.ts';
import { downloadBackup } from './downloads.ts';
import { counted, grouped, pathOf } from './names.ts';
import { pickFolder, receiveFiles } from './receive.ts';

export function DriveBar({ drive, diskette }: { drive: number; diskette: Diskette | undefined }): ReactElement {
  const [picker, setPicker] = useState<HTMLInputElement | null>(null);
  const pick = (): void => picker?.click();
  const items: MenuItem[] = [
    { label: 'New text file', icon: FilePlus, onSelect: () => editTextFile(drive) },
    { label: 'Add a folder', icon: FolderUp, onSelect: () => pickFolder(drive) },
    { label: 'Back up all drives', hint: '.zip', icon: Archive, onSelect: () => void attempt(downloadBackup) },
    { label: 'Restore from a backup', icon: ArchiveRestore, onSelect: pick },
    {
      label: `Download ${pathOf(drive)} as a diskette image`,
      icon: Save,
      onSelect: () => void attempt(async () => (await import('./ImageDialog.tsx')).showImageDialog(drive)),
    },
  ];
  return (
    <div className="pane-bar drive-bar">
      <span className="dim spacer" title={`An empty drive has ${grouped(CAPACITY_BLOCKS)} blocks of 128 bytes`}>
        {diskette && (
          <>
            <span className="file-count">{counted(filesOf(diskette).length, 'file')}, </span>
            {counted(freeBlocks(diskette), 'block')} free
          </>
        )}
      </span>
      <Button small variant="quiet" icon={Upload} onClick={pick}>
        Add files
      </Button>
      <Button small variant="quiet" icon={History} title="Bring back replaced programs and files" onClick={openRecover}>
        Recover
      </Button>
      <Menu small icon={Ellipsis} label="Backups and images" items={items} />
      <input
        ref={setPicker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          receiveFiles(drive, [...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </div>
  );
}
