import { type ReactElement, useEffect, useRef } from 'react';
import { EditorBar } from './EditorBar.tsx';
import { EditorStatus } from './EditorStatus.tsx';
import { editorView } from './editor-view.ts';
import { goToLine } from './extensions/jump.ts';
import { useLineRequest } from './line-request.ts';
import './editor.css';
import './gutters.css';

export function EditorPane(): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const request = useLineRequest(({ request }) => request);

  useEffect(() => {
    host.current!.append(editorView.dom);
    return () => editorView.dom.remove();
  }, []);

  // An effect, because the pane must be in view before it can take the focus.
  useEffect(() => void goToLine(editorView, request?.line), [request]);

  return (
    <>
      <EditorBar />
      <div className="editor" ref={host} />
      <EditorStatus />
    </>
  );
}
