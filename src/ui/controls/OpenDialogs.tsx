import { Fragment, type ReactElement } from 'react';
import { useDialogs } from './dialogs.ts';

export function OpenDialogs(): ReactElement[] {
  const dialogs = useDialogs((store) => store.dialogs);
  return dialogs.map(({ key, element }) => <Fragment key={key}>{element}</Fragment>);
}
