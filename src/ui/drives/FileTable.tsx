import { Ellipsis, FilePen, Play } from 'lucide-react';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { attributeColumns } from '../../engine/files/attributes.ts';
import { Attribute, blocksOf, type DiskFile } from '../../engine/files/diskette.ts';
import { isText } from '../../storage/texts/is-text.ts';
import { IconButton } from '../controls/Button.tsx';
import { Menu } from '../controls/Menu.tsx';
import { editTextFile } from '../panes/text-request.ts';
import { isProgram, titleOf } from './contents.ts';
import { openProgram } from './open-program.ts';
import { fileMenu, viewFile } from './file-menu.tsx';
import { grouped, hasLongNames, pathOf } from './names.ts';
import { MachineTag } from './MachineTag.tsx';

export function FileTable({ drive, files }: { drive: number; files: readonly DiskFile[] }): ReactElement {
  return (
    <table className="files" aria-label={`Files on ${pathOf(drive)}`}>
      <thead>
        <tr>
          <th scope="col">Name</th>
          <th scope="col" className="files-attributes" title="W write-protected, S system, I invisible, F format">
            Attr
          </th>
          <th scope="col" className="files-number files-blocks">
            Blocks
          </th>
          <th scope="col" className="files-number">
            Bytes
          </th>
          <th scope="col" className="files-actions">
            <span className="visually-hidden">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {files.map((file) => (
          <FileRow key={`${drive} ${file.name}`} drive={drive} file={file} />
        ))}
      </tbody>
    </table>
  );
}

function FileRow({ drive, file }: { drive: number; file: DiskFile }): ReactElement {
  const { name, shortName, data, attributes } = file;
  const ref = useRef<HTMLTableRowElement>(null);
  // A deleted row would take the keyboard's place in the page with it.
  useLayoutEffect(() => {
    const row = ref.current!;
    return () => {
      if (row.contains(document.activeElement)) row.closest<HTMLElement>('.drive-files')?.focus();
    };
  }, []);
  return (
    <tr ref={ref} className={attributes & Attribute.invisible ? 'dim' : undefined}>
      <th scope="row">
        <div className="file-head">
          <div className="file-label">
            <button type="button" className="file-name mono" title="View" onClick={() => void viewFile(drive, file)}>
              {name}
            </button>
            {shortName && !hasLongNames() && (
              <span className="dim mono short-name" title="The name that this machine knows it by">
                ({shortName})
              </span>
            )}
            <span className="dim">{titleOf(file)}</span>
          </div>
          {isProgram(file) && <MachineTag drive={drive} file={file} />}
        </div>
      </th>
      <td>{attributeColumns(attributes).replaceAll(' ', '')}</td>
      <td className="files-number files-blocks">{grouped(blocksOf(file))}</td>
      <td className="files-number">{grouped(data.length)}</td>
      <td className="files-actions">
        {isProgram(file) && (
          <IconButton small icon={Play} label={`Start ${name}`} onClick={() => void openProgram('RUN', drive, name)} />
        )}
        {!isProgram(file) && isText(file) && (
          <IconButton small icon={FilePen} label={`Edit ${name}`} onClick={() => editTextFile(drive, name)} />
        )}
        <Menu small icon={Ellipsis} label={`Actions for ${name}`} items={fileMenu(drive, file)} />
      </td>
    </tr>
  );
}
