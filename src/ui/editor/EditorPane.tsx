import type { EditorView } from '@codemirror/view';
import { type ReactElement, useEffect, useRef } from 'react';
import { EditorBar } from './EditorBar.tsx';
import { EditorStatus } from './EditorStatus.tsx';
import { goToLine } from './extensions/jump.ts';
import { useLineRequest } from '../panes/line-request.ts';
import './editor.css';
import './gutters.css';

export function EditorPane({ editorView }: { editorView: EditorView }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const request = useLineRequest(({ request }) => request);

  useEffect(() => {
    host.current!.append(editorView.dom);
    return () => editorView.dom.remove();
  }, [editorView]);

  // An effect, because the pane must be in view before it can take the focus.
  useEffect(() => void goToLine(editorView, request?.line), [editorView, request]);

  return (
    <>
      <EditorBar editorView={editorView} />
      <div className="editor" ref={host} />
      <EditorStatus editorView={editorView} />
    </>
  );
}
