import { useEffect } from 'preact/hooks';
import type { Person } from '../../../shared/contest/views.ts';
import { api, Refused } from '../../base/api.ts';
import { useChanges } from '../../base/hooks.ts';

class Session extends EventTarget {
  /** Null for a visitor, and undefined until the server has said. */
  person: Person | null | undefined;
  /** False on the little servers of `play` and `view`. */
  hasAccounts = true;
  asked = false;

  async refresh(): Promise<void> {
    this.asked = true;
    this.person = await api('GET /me').catch((error: unknown) => {
      this.hasAccounts = !(error instanceof Refused && error.status === 404);
      return null;
    });
    this.dispatchEvent(new Event('change'));
  }
}

const session = new Session();

export function useSession(): Session {
  useChanges(session);
  useEffect(() => {
    if (!session.asked) void session.refresh();
  }, []);
  return session;
}
