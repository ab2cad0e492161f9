/** The two things that become of a source: code in memory, and DATA lines in the program. */
import { setDiagnostics } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import { create } from 'zustand';
import type { Assembly } from '../../../engine/assembler/assemble.ts';
import { type Target, targetOf } from '../../../engine/machines/assembly-target.ts';
import { renumberBreakpoints } from '../../debugger/store.ts';
import { machine } from '../../machine/client.ts';
import { currentModel } from '../../machine/model.ts';
import { useProms } from '../../machine/proms.ts';
import { useMachine } from '../../machine/store.ts';
import { attempt } from '../../notices/attempt.ts';
import { notify } from '../../notices/notices.ts';
import { rememberSource, sourcesIn } from '../../processor/sources.ts';
import { editText, finishTyping, useEditorText } from '../../program/sync.ts';
import { showText, textWithId } from '../store.ts';
import { diagnosticsOf } from './diagnostics.ts';
import { placeCode, segmentsToLoad } from './place-code.ts';
import { withLoader } from './with-loader.ts';

export interface Loaded {
  /** The text that was assembled. */
  source: string;
  size: number;
  address: string;
  definition?: string;
}

/** What each file last put in this machine's memory, by its id. */
export const useLoaded = create<Partial<Record<number, Loaded & { model: string }>>>(() => ({}));

export function presentTarget(): Target {
  return targetOf(currentModel(), useProms.getState().proms);
}

/** With errors it gives nothing, and goes to the first. */
async function assembleView(id: number, view: EditorView, target: Target): Promise<Assembly | undefined> {
  const others = sourcesIn(await machine.memorySnapshot()).filter((source) => source.id !== id);
  const { state } = view;
  const assembly = placeCode(
    state.doc.toString(),
    target.codeTop,
    others.map(({ assembly }) => assembly),
  );
  const name = textWithId(id)?.name ?? '';
  const problems = diagnosticsOf(state.doc, assembly);
  if (problems.length > 0) {
    view.dispatch(setDiagnostics(state, problems), { selection: { anchor: problems[0].from }, scrollIntoView: true });
    view.focus();
    const [{ line, message }] = assembly.errors;
    notify({ key: 'assemble', text: `${name} was not assembled. Line ${line}: ${message}` });
    return undefined;
  }
  if (assembly.segments.length === 0) throw new Error(`${name} has no instructions or data yet.`);
  rememberSource({ id, assembly });
  return assembly;
}

export function assembleAndLoad(id: number, view: EditorView): void {
  void attempt(async () => {
    useLoaded.setState({ [id]: undefined });
    const model = currentModel().name;
    const target = presentTarget();
    const assembly = await assembleView(id, view, target);
    if (!assembly) return;
    const source = view.state.doc.toString();
    await machine.loadSegments(segmentsToLoad(assembly));
    const { segments, entry } = assembly;
    const size = segments.reduce((sum, { bytes }) => sum + bytes.length, 0);
    const definition = entry === undefined ? undefined : `DEF USR=${target.spell(entry)}`;
    useLoaded.setState({ [id]: { model, source, size, address: target.spell(segments[0].address), definition } });
  });
}

export function addAsData(id: number, view: EditorView): void {
  void attempt(async () => {
    if (useMachine.getState().isProtected)
      throw new Error('The program was saved protected, so no lines can be added to it.');
    const { dialect } = currentModel();
    const target = presentTarget();
    const assembly = await assembleView(id, view, target);
    if (!assembly) return;
    const { stringSpace } = await machine.consoleSetup();
    const program = useEditorText.getState().text;
    const result = withLoader(dialect, program, assembly, { ...target, stringSpace });
    if (typeof result === 'string') throw new Error(`The program cannot be renumbered to make room. ${result}`);
    if (result.numbers.size > 0) renumberBreakpoints(result.numbers);
    editText(result.text);
    finishTyping();
    showText(undefined);
    const sentences = [
      result.replacesOld
        ? "The program's loader and DATA are replaced."
        : 'The program now starts with a loader and DATA.',
      result.numbers.size > 0 && 'The rest is renumbered to make room.',
      result.rereadsCode &&
        'Your own CLEAR or RESTORE sends READ back to the code: follow it with RESTORE and a line number.',
      target.caution,
    ];
    notify({ key: 'assemble', text: sentences.filter(Boolean).join(' ') });
  });
}
