import { ErrorCode, fail } from '../../errors.ts';
import { atOnce } from '../../files/channel.ts';
import { BLOCK_SIZE } from '../../files/diskette.ts';
import type { OpenFile, Opening } from '../../files/open-file.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Task } from '../../task.ts';
import { ControlBlock } from './control-block.ts';
import type { CpmDisks, OpenName } from './disks.ts';
import { parsePath } from './path.ts';
import { RecordFile } from './records.ts';
import { TextReader, TextWriter } from './sequential.ts';
import { isCpmText } from './sectors.ts';

/** The notes that the original keeps between a sector's buffer and a record's. */
const RECORD_NOTES = 9;

/** Opens a file, as Microsoft's BASICs do. */
export function* openFile(rt: Runtime, disks: CpmDisks, opening: Opening): Task<OpenFile> {
  const { number, mode, recordLength } = opening;
  const { files } = rt;
  const { hasRecordLengths, eofReadsAhead } = rt.dialect.files;
  const name: OpenName =
    opening.name === undefined
      ? { path: { drive: 0, name: '' }, modes: [mode] }
      : yield* disks.openName(parsePath(rt, opening.name), mode);
  const asRead =
    mode === 'I' ? remembering((data) => (!isCpmText(data) && files.plainText?.data(data)) || data) : undefined;
  const block = new ControlBlock(disks, name, mode, hasRecordLengths, (text) => rt.notify(text), asRead);
  const buffer = files.buffer(number);
  const recordAt = buffer.byteOffset + BLOCK_SIZE + RECORD_NOTES;
  const record = hasRecordLengths ? rt.memory.bytes.subarray(recordAt, recordAt + recordLength) : buffer;
  const reader = mode === 'I' ? new TextReader(buffer, block) : undefined;
  const writer = mode === 'O' ? new TextWriter(buffer, block) : undefined;
  const records = mode === 'R' ? new RecordFile(block, buffer, record) : undefined;
  return {
    mode,
    get path() {
      return name.path;
    },
    reader: reader ?? records?.text,
    writer: writer ?? records?.text?.writer,
    records,
    get handle() {
      return reader ? undefined : name.handle;
    },
    get location() {
      return (reader ?? writer ?? records)?.location ?? 0;
    },
    isAtEnd: () =>
      atOnce(records ? !records.hasSector : (reader?.isAtEnd(eofReadsAhead) ?? fail(ErrorCode.BadFileMode))),
    recordCount: () => block.extentCount,
    close: () => writer?.close() ?? block.store(),
    release: () => block.release(),
  };
}

function remembering(convert: (data: Uint8Array) => Uint8Array): (data: Uint8Array) => Uint8Array {
  const results = new WeakMap<Uint8Array, Uint8Array>();
  return (data) => {
    const result = results.get(data) ?? convert(data);
    results.set(data, result);
    return result;
  };
}
