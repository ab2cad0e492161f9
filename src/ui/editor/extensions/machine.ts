/** What the editor must do again, or not do, because of the machine. */
import { Compartment, EditorState, type Extension, StateEffect } from '@codemirror/state';
import { type EditorView, placeholder, type ViewUpdate } from '@codemirror/view';
import { useMachine } from '../../machine/store.ts';

const machineChanged = StateEffect.define();
const access = new Compartment();

const OPEN = placeholder('Type or paste a program here. Lines are numbered as you go.');
const LOCKED = [
  placeholder(
    'This program was saved protected. It runs, but cannot be listed or changed. NEW makes room for another.',
  ),
  EditorState.readOnly.of(true),
];

export function isMachineChange({ transactions }: ViewUpdate): boolean {
  return transactions.some(({ effects }) => effects.some((effect) => effect.is(machineChanged)));
}

export function machineAccess(): Extension {
  return access.of(useMachine.getState().isProtected ? LOCKED : OPEN);
}

export function followMachine(view: EditorView): void {
  useMachine.subscribe((now, before) => {
    if (now.model === before.model && now.isProtected === before.isProtected) return;
    view.dispatch({ effects: [machineChanged.of(null), access.reconfigure(now.isProtected ? LOCKED : OPEN)] });
  });
}
