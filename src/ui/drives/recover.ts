export function openRecover(): void {
  void import('./RecoverDialog.tsx').then(({ showRecoverDialog }) => showRecoverDialog());
}

/** For a notice that says that something was kept. */
export const RECOVER_ACTION = { label: 'Show it', run: openRecover };
