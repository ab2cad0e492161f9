import { isLink } from '../../storage/links/link.ts';
import { openOwnSession } from '../work/own-session.ts';
import { watchForPromTakeover } from '../work/prom-notice.ts';
import { type Session, useSession } from '../session/session.ts';
import { watchForSystem } from '../work/system-notice.ts';

/** Decides from the address between the visitor's own work and a link's scratch session. */
export async function prepareSession(): Promise<Session> {
  const { hash } = location;
  // A fresh page is the surest way to leave nothing of one session within reach of the next.
  addEventListener('hashchange', () => {
    if (isLink(hash) || isLink(location.hash)) location.reload();
  });
  const session = isLink(hash)
    ? await (await import('../share/link-session.ts')).openLinkSession(hash)
    : await openOwnSession();
  useSession.setState({ session });
  watchForPromTakeover();
  if (!session.options.embed) watchForSystem();
  return session;
}
