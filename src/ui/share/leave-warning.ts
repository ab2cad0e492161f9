function warn(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

/** Whether the browser should ask before the page closes. It listens only meanwhile, as a listener slows Back. */
export function warnBeforeLeaving(isWanted: boolean): void {
  if (isWanted) addEventListener('beforeunload', warn);
  else removeEventListener('beforeunload', warn);
}
