/** Has the browser ask before a link's page closes with work that would go with the tab. */
export type LinkWork = 'program' | 'files' | 'texts';

const unkept = new Set<LinkWork>();
let isLeaving = false;

function warn(event: BeforeUnloadEvent): void {
  // Keeping a link's work, or giving it up, says nothing of text that was never saved.
  if (!isLeaving || unkept.has('texts')) event.preventDefault();
}

/** It listens only while there is such work, as a listener slows Back. */
export function setUnkept(work: LinkWork, isSo: boolean): void {
  if (isSo) unkept.add(work);
  else unkept.delete(work);
  if (unkept.size > 0) addEventListener('beforeunload', warn);
  else removeEventListener('beforeunload', warn);
}

export function isUnkept(work: LinkWork): boolean {
  return unkept.has(work);
}

/** The person has said what is to become of the work. */
export function allowLeaving(): void {
  isLeaving = true;
}
