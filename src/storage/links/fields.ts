import { toBytes, toText } from '../../engine/bytes.ts';
import { FIELD_NAME } from './link.ts';

export interface Field {
  name: string;
  /** Still percent-encoded. */
  value: string;
}

const SEPARATOR = new RegExp(`&(?:amp;)?(?=(?:${FIELD_NAME})(?:[=&]|$))`);

/** An `&` parts fields only before a field's name, since a listing written by hand may hold one unencoded. */
export function fieldsOf(hash: string): Field[] {
  return hash
    .replace(/^#/, '')
    .split(SEPARATOR)
    .map((field) => {
      const [name] = field.split('=', 1);
      return { name, value: field.slice(name.length + 1) };
    });
}

/** Leaves alone a `%` that starts no escape, as in `A%=1`. */
export function percentDecode(value: string): Uint8Array {
  const bytes = toText(new TextEncoder().encode(value));
  return toBytes(bytes.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))));
}
