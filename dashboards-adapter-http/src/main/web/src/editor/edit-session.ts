import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Dashboard } from '../api/dashboard';
import { guardLeaving } from '../shell/router';
import { isConfirmed } from '../ui/confirmation';
import { WindowEvents } from '../ui/window-events';
import { LayoutEngine } from './draft/layout-engine';
import { draftOf, isSame, type Draft } from './draft/draft';
import { rebase } from './draft/rebase';
import { UndoStack } from './draft/undo-stack';
import type { DraftStorage } from './draft-storage';

/** The editing of one dashboard from Edit to Save or Cancel: its draft, its undo history and its guard against loss. */
export class EditSession implements ReactiveController {
  readonly resumed: boolean;
  base!: Dashboard;
  layoutEngine!: LayoutEngine;
  steps!: UndoStack<Draft>;
  isDirty = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly storage: DraftStorage,
    current: Dashboard,
  ) {
    const stored = storage.read();
    this.resumed = stored !== undefined;
    this.start(stored?.base ?? current, stored?.draft);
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

  undoOrRedo(direction: 'undo' | 'redo'): void {
    this.steps[direction]();
    this.changed();
  }

  /** Goes on from what someone else saved, with this draft's changes on top. */
  rebaseOn(theirs: Dashboard): void {
    const layoutEngine = LayoutEngine.of(theirs.layoutColumns, theirs.widgets);
    this.start(theirs, rebase(draftOf(this.base), this.draft, draftOf(theirs), layoutEngine));
  }

  /** Asks if there is anything to lose. After a yes, the session is over. */
  async mayDiscard(): Promise<boolean> {
    if (this.isDirty && !(await isConfirmed('editor.leaveQuestion'))) return false;
    this.finish();
    return true;
  }

  finish(): void {
    this.setDirty(false);
  }

  private start(base: Dashboard, draft?: Draft) {
    this.base = base;
    this.layoutEngine = LayoutEngine.of(base.layoutColumns, base.widgets);
    this.steps = new UndoStack(draftOf(base));
    this.change(draft ?? {});
  }

  private changed() {
    this.setDirty(!isSame(this.draft, draftOf(this.base)));
    this.host.requestUpdate();
  }

  private setDirty(isDirty: boolean) {
    this.isDirty = isDirty;
    this.storage.write(isDirty ? { base: this.base, draft: this.draft } : undefined);
    guardLeaving(isDirty ? () => this.mayDiscard() : undefined);
  }
}
