import { Attribute } from './diskette.ts';

export type AttributeSwitch = [attribute: number, isOn: boolean];

/** Each attribute by its letter, in the order that directories show them. */
const ATTRIBUTE_LETTERS: Readonly<Record<string, number>> = {
  W: Attribute.writeProtect,
  S: Attribute.system,
  I: Attribute.invisible,
  F: Attribute.format,
};

/** Four columns, such as `W  F`. */
export function attributeColumns(attributes: number): string {
  return Object.entries(ATTRIBUTE_LETTERS)
    .map(([letter, bit]) => (attributes & bit ? letter : ' '))
    .join('');
}

/** Reads a switch such as `W1`. */
export function parseAttributeSwitch(text: string): AttributeSwitch | undefined {
  return /^[WSIF][01]$/i.test(text) ? [ATTRIBUTE_LETTERS[text[0].toUpperCase()], text[1] === '1'] : undefined;
}
