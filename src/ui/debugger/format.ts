import type { ArrayView, ValueKind } from '../../engine/debug/views.ts';

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** A string with `\xNN` for each character that cannot be seen or typed, and for a backslash that would read as one. */
export function escapeText(text: string): string {
  return text.replace(/[^ -~]|\\(?=x[0-9A-F]{2})/g, (char) => `\\x${hex(char.charCodeAt(0), 2)}`);
}

export function unescapeText(text: string): string {
  return text.replace(/\\x([0-9A-F]{2})/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}

export function showValue(kind: ValueKind, value: string): string {
  return kind === 'string' ? `"${escapeText(value)}"` : value;
}

export function showBounds({ base, bounds }: ArrayView): string {
  return bounds.map((bound) => `${base} to ${bound}`).join(', ');
}

/** As the program would write it, such as `A(2,0)`. */
export function elementName({ name, base, bounds }: ArrayView, element: number): string {
  let rest = element;
  const subscripts = bounds.map((bound) => {
    const extent = bound - base + 1;
    const subscript = base + (rest % extent);
    rest = Math.floor(rest / extent);
    return subscript;
  });
  return `${name}(${subscripts.join(',')})`;
}
