import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Dashboard } from '../api/dashboard';
import { guardLeaving } from '../shell/router';
import { isConfirmed } from '../ui/confirmation';
import { WindowEvents } from '../ui/window-events';
import { Arrangement } from './draft/arrangement';
import { draftOf, isSame, type Draft } from './draft/draft';
import { rebase } from './draft/rebase';
import { UndoStack } from './draft/undo-stack';
import type { KeptWork } from './kept-work';

/** The work on one dashboard from Edit to Save or Cancel: its draft, its undo steps, and the care not to lose it. */
export class Editing implements ReactiveController {
  readonly resumed: boolean;
  base!: Dashboard;
  arrangement!: Arrangement;
  steps!: UndoStack<Draft>;
  isDirty = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly kept: KeptWork,
    current: Dashboard,
  ) {
    const work = kept.read();
    this.resumed = work !== undefined;
    this.start(work?.base ?? current, work?.draft);
    host.addController(this);
    new WindowEvents(host, { beforeunload: (event) => this.isDirty && event.preventDefault() });
  }

  get draft(): Draft {
    return this.steps.present;
  }

  hostDisconnected(): void {
    guardLeaving();
  }

  change(change: Partial<Draft>): void {
    const next = { ...this.draft, ...change };
    if (!isSame(next, this.draft)) this.steps.push(next);
    this.changed();
  }

  travel(direction: 'undo' | 'redo'): void {
    this.steps[direction]();
    this.changed();
  }

  /** Goes on from what someone else saved, with this draft's changes on top. */
  rebaseOn(theirs: Dashboard): void {
    const arrangement = Arrangement.of(theirs.layoutColumns, theirs.widgets);
    this.start(theirs, rebase(draftOf(this.base), this.draft, draftOf(theirs), arrangement));
  }

  /** Asks if there is anything to lose. After a yes, the work is over. */
  async mayDiscard(): Promise<boolean> {
    if (this.isDirty && !(await isConfirmed('editor.leaveQuestion'))) return false;
    this.finish();
    return true;
  }

  finish(): void {
    this.protect(false);
  }

  private start(base: Dashboard, draft?: Draft) {
    this.base = base;
    this.arrangement = Arrangement.of(base.layoutColumns, base.widgets);
    this.steps = new UndoStack(draftOf(base));
    this.change(draft ?? {});
  }

  private changed() {
    this.protect(!isSame(this.draft, draftOf(this.base)));
    this.host.requestUpdate();
  }

  private protect(isDirty: boolean) {
    this.isDirty = isDirty;
    this.kept.write(isDirty ? { base: this.base, draft: this.draft } : undefined);
    guardLeaving(isDirty ? () => this.mayDiscard() : undefined);
  }
}
