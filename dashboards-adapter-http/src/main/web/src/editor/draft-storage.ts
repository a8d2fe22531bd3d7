import type { Dashboard } from '../api/dashboard';
import type { Viewer } from '../api/viewer';
import type { Draft } from './draft/draft';

export interface StoredDraft {
  /** The version that the draft started from. */
  base: Dashboard;
  draft: Draft;
  /** The tab that was shown. */
  tab?: string;
}

/** Keeps an unsaved draft in session storage, so that it survives a reload or a new sign-in. */
export class DraftStorage {
  private readonly key: string;

  constructor({ tenant, subject }: Viewer, { id }: Dashboard) {
    this.key = `dashboards.work.${JSON.stringify([tenant, subject, id])}`;
  }

  read(): StoredDraft | undefined {
    try {
      return (JSON.parse(sessionStorage.getItem(this.key) ?? 'null') as StoredDraft | null) ?? undefined;
    } catch {
      return undefined;
    }
  }

  write(stored: StoredDraft | undefined): void {
    try {
      sessionStorage.removeItem(this.key);
      if (stored) sessionStorage.setItem(this.key, JSON.stringify(stored));
    } catch {
      // Storage can be blocked or full; the draft then lasts as long as the page.
    }
  }
}
