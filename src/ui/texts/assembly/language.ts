/** What the editor adds for an .ASM file. */
import { linter } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { keymap, placeholder } from '@codemirror/view';
import { lexAssemblyLine, type TokenKind } from '../../../engine/assembler/lexer.ts';
import { CHECK_DELAY_MS, highlighter, problemKeys } from '../../editor/extensions/basics.ts';
import { assembleAndLoad, presentTarget } from './actions.ts';
import { diagnosticsOf } from './diagnostics.ts';
import { placeCode } from './place-code.ts';

/** The colours are BASIC's. */
const STYLES: Partial<Record<TokenKind, string>> = {
  instruction: 'basic-keyword',
  directive: 'basic-function',
  operator: 'basic-function',
  number: 'basic-number',
  string: 'basic-string',
  comment: 'basic-remark',
  control: 'basic-remark',
  label: 'assembly-label',
};

export function assemblyLanguage(id: number): Extension {
  return [
    highlighter((line) => lexAssemblyLine(line).map(({ from, to, kind }) => ({ from, to, style: STYLES[kind] }))),
    linter(({ state: { doc } }) => diagnosticsOf(doc, placeCode(doc.toString(), presentTarget().codeTop)), {
      delay: CHECK_DELAY_MS,
    }),
    problemKeys,
    keymap.of([{ key: 'Mod-Enter', run: (view) => (assembleAndLoad(id, view), true) }]),
    placeholder('Type 8080 source here. BITS.ASM, among the examples, shows how.'),
  ];
}
