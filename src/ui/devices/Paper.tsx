import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import { toText } from '../../engine/bytes.ts';
import './paper.css';
import { type RollDevice, useRolls } from '../machine/rolls.ts';

/** Only the end of a long roll is shown. The download has all of it. */
const SHOWN_BYTES = 16_384;

/** What a device has printed, as plain text, scrolled to its end. `children` stand in while there is nothing. */
export function Paper({ device, children }: { device: RollDevice; children: ReactNode }): ReactElement {
  const { bytes } = useRolls((rolls) => rolls[device]).roll;
  const text = toText(bytes.subarray(-SHOWN_BYTES))
    .replace(/\r+\n?|\f/g, '\n')
    .replace(/[^\t\n -~\xa0-\xff]/g, '');
  const ref = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => void ref.current?.scrollTo(0, ref.current.scrollHeight), [text]);
  if (bytes.length === 0) return <p className="empty">{children}</p>;
  return (
    <pre ref={ref} className="paper" tabIndex={0}>
      {bytes.length > SHOWN_BYTES && '…'}
      {text}
    </pre>
  );
}
