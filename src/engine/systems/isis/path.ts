import { ErrorCode, fail } from '../../errors.ts';
import { isShortName } from '../../files/names.ts';
import type { Path } from '../../files/path.ts';
import { isDeviceName } from './devices.ts';

/** Reads `[:Fn:]name[.ext]` or `:device:` as ISIS-II does: any character that a path cannot hold ends it. */
export function parsePath(text: string): Path {
  const word = (/^ *([A-Za-z0-9.:]*)/.exec(text)?.[1] ?? '').toUpperCase();
  const [, label = 'F0', name = ''] = /^(?::(..):)?(.*)$/.exec(word) ?? [];
  if (isDeviceName(label)) return { device: label };
  if (!/^F\d$/.test(label) || !isShortName(name)) fail(ErrorCode.BadFileName);
  return { drive: Number(label[1]), name };
}

export function formatPath(path: Path): string {
  return 'device' in path ? `:${path.device}:` : `:F${path.drive}:${path.name}`;
}
