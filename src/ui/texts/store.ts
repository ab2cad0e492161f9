import { create } from 'zustand';
import type { TextFile } from '../../storage/texts/text-file.ts';
import type { Place } from '../editor/place.ts';

/** A text file that is open in the editor. */
export interface OpenText extends Place {
  /** Outlasts a Save under another name. */
  id: number;
  content: TextFile;
  /** The CRC-32 of the file that the edits started from. */
  base: number;
  isEdited: boolean;
  /** What the drive holds, when that was last read. Undefined if it has no such file. */
  onDrive?: { content: TextFile; crc: number; isProtected: boolean };
}

interface TextsStore {
  texts: readonly OpenText[];
  /** The id of the one in view, or none for the BASIC program. */
  shown?: number;
}

export const useTexts = create<TextsStore>(() => ({ texts: [] }));

let openedSoFar = 0;

export function textWithId(id: number): OpenText | undefined {
  return useTexts.getState().texts.find((text) => text.id === id);
}

export function addText(text: Omit<OpenText, 'id'>): number {
  const id = ++openedSoFar;
  useTexts.setState(({ texts }) => ({ texts: [...texts, { ...text, id }] }));
  return id;
}

export function changeText(id: number, change: (text: OpenText) => OpenText): void {
  useTexts.setState(({ texts }) => ({ texts: texts.map((text) => (text.id === id ? change(text) : text)) }));
}

export function removeText(id: number): void {
  useTexts.setState(({ texts, shown }) => ({
    texts: texts.filter((text) => text.id !== id),
    shown: shown === id ? undefined : shown,
  }));
}

export function showText(shown: number | undefined): void {
  useTexts.setState({ shown });
}

/** Edits that lead back to the drive's text are no edits. */
export function settled(text: OpenText): OpenText {
  const { onDrive, content, isEdited } = text;
  if (!onDrive || (isEdited && content.text !== onDrive.content.text)) return text;
  return { ...text, content: onDrive.content, base: onDrive.crc, isEdited: false };
}

export function isSamePlace(one: Place, other: Place): boolean {
  return one.drive === other.drive && one.name === other.name;
}

export function isAssemblySource({ name }: Place): boolean {
  return /\.ASM$/i.test(name);
}
