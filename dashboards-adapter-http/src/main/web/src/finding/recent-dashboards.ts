import type { Viewer } from '../api/viewer';

/** They fit on one page of the list, which orders them itself. */
const MAX_RECENT = 20;

/** Keeps the uids of the dashboards that a user opened last in local storage. Names are not kept, since access can end. */
export class RecentDashboards {
  private readonly key: string;

  constructor({ tenant, subject }: Viewer) {
    this.key = `dashboards.recent.${JSON.stringify([tenant, subject])}`;
  }

  /** The latest first. */
  uids(): string[] {
    try {
      const stored = JSON.parse(localStorage.getItem(this.key) ?? '[]') as unknown[];
      return stored.filter((uid) => typeof uid === 'string');
    } catch {
      return [];
    }
  }

  record(uid: string): void {
    try {
      localStorage.setItem(
        this.key,
        JSON.stringify([...new Set([uid, ...this.uids()])].slice(0, MAX_RECENT)),
      );
    } catch {
      // Storage can be blocked or full; the list then stays as it is.
    }
  }
}
