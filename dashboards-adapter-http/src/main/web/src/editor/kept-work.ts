import type { Dashboard } from '../api/dashboard';
import type { Viewer } from '../api/viewer';
import type { Draft } from './draft/draft';

export interface Work {
  /** The version that the draft started from. */
  base: Dashboard;
  draft: Draft;
}

/** Unsaved work, kept for as long as the tab lives, so that a reload or a new sign-in loses none. */
export class KeptWork {
  private readonly key: string;

  constructor({ tenant, subject }: Viewer, { id }: Dashboard) {
    this.key = `dashboards.work.${JSON.stringify([tenant, subject, id])}`;
  }

  read(): Work | undefined {
    try {
      return (JSON.parse(sessionStorage.getItem(this.key) ?? 'null') as Work | null) ?? undefined;
    } catch {
      return undefined;
    }
  }

  write(work: Work | undefined): void {
    try {
      sessionStorage.removeItem(this.key);
      if (work) sessionStorage.setItem(this.key, JSON.stringify(work));
    } catch {
      // Storage can be blocked or full; the work then lasts as long as the page.
    }
  }
}
