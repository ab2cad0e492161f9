import { toText } from '../bytes.ts';
import { readHex } from './intel-hex.ts';
import { LARGEST_MODULE_FILE, type LoadModule, ModuleError } from './load-module.ts';
import { isObjectFile, readObjectFile } from './object-file.ts';

/** Enough for a symbol table before the first record. */
const SNIFFED = 4096;

/** Whether a file looks like an object file or Intel HEX. */
export function isModule(file: Uint8Array): boolean {
  return isObjectFile(file) || /^[\0 ]*:[0-9A-F]{10}/im.test(toText(file.subarray(0, SNIFFED)));
}

/** Reads an absolute object file or Intel HEX. Throws a ModuleError. */
export function readModule(file: Uint8Array): LoadModule {
  if (isObjectFile(file)) return readObjectFile(file);
  if (!isModule(file)) throw new ModuleError('It is neither an object file nor Intel HEX.');
  return readHex(toText(file.subarray(0, LARGEST_MODULE_FILE + 1)));
}
