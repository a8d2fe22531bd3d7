import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Dashboard } from '../api/dashboard';
import { guardLeaving } from '../shell/router';
import { isConfirmed } from '../ui/confirmation';
import { WindowEvents } from '../ui/window-events';
import { LayoutEngine } from './draft/layout-engine';
import { draftOf, firstTab, isSame, widgetsOn, type Draft, type DraftWidget } from './draft/draft';
import { rebase } from './draft/rebase';
import { resumed } from './draft/resume';
import { hasTab, tabToShow, withWidgetsOn, type LayoutEngines } from './draft/tab-edits';
import { UndoStack } from './draft/undo-stack';
import type { DraftStorage } from './draft-storage';

/** The editing of one dashboard from Edit to Save or Cancel: its draft, its undo history and its guard against loss. */
export class EditSession implements ReactiveController {
  readonly resumed: boolean;
  base!: Dashboard;
  layoutEngines!: LayoutEngines;
  /** The name of the tab that is shown. */
  tab: string;
  steps!: UndoStack<Draft>;
  isDirty = false;
  /** Says what the last action did out of sight, or why it did nothing. */
  remark = '';

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly storage: DraftStorage,
    current: Dashboard,
    tab?: string,
  ) {
    const stored = storage.read();
    this.resumed = stored !== undefined;
    const { base, draft } = stored ? resumed(stored, current) : { base: current, draft: draftOf(current) };
    this.tab = stored?.tab ?? tab ?? firstTab(draft);
    this.start(base, draft);
    host.addController(this);
    new WindowEvents(host, { beforeunload: (event) => this.isDirty && event.preventDefault() });
  }

  get draft(): Draft {
    return this.steps.present;
  }

  /** The widgets of the tab that is shown. */
  get widgets(): DraftWidget[] {
    return widgetsOn(this.draft, this.tab);
  }

  get layoutEngine(): LayoutEngine {
    return this.layoutEngines(this.tab);
  }

  hostDisconnected(): void {
    guardLeaving();
  }

  show(tab: string): void {
    this.tab = tab;
    this.changed();
  }

  change(change: Partial<Draft>): void {
    const next = { ...this.draft, ...change };
    this.tab = tabToShow(this.draft, next, this.tab);
    if (!isSame(next, this.draft)) this.steps.push(next);
    this.changed();
  }

  /** Replaces the widgets of the tab that is shown. */
  changeWidgets(widgets: DraftWidget[]): void {
    this.change(withWidgetsOn(this.draft, this.tab, widgets));
  }

  undoOrRedo(direction: 'undo' | 'redo'): void {
    const before = this.draft;
    this.steps[direction]();
    this.show(tabToShow(before, this.draft, this.tab));
  }

  tell(remark: string): void {
    this.remark = remark;
    this.host.requestUpdate();
  }

  /** Goes on from what someone else saved, with this draft's changes on top. */
  rebaseOn(theirs: Dashboard): void {
    this.start(theirs, rebase(draftOf(this.base), this.draft, draftOf(theirs), layoutEnginesOf(theirs)));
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

  private start(base: Dashboard, draft: Draft) {
    this.base = base;
    this.layoutEngines = layoutEnginesOf(base);
    this.steps = new UndoStack(draftOf(base));
    if (!isSame(draft, this.draft)) this.steps.push(draft);
    this.show(hasTab(draft, this.tab) ? this.tab : firstTab(draft));
  }

  private changed() {
    this.setDirty(!isSame(this.draft, draftOf(this.base)));
    this.tell('');
  }

  private setDirty(isDirty: boolean) {
    this.isDirty = isDirty;
    this.storage.write(isDirty ? { base: this.base, draft: this.draft, tab: this.tab } : undefined);
    guardLeaving(isDirty ? () => this.mayDiscard() : undefined);
  }
}

/** Each tab is a grid of its own, so one may keep its gaps while another closes them. */
function layoutEnginesOf(base: Dashboard): LayoutEngines {
  const engines = new Map<string, LayoutEngine>();
  return (tab) => {
    const engine = engines.get(tab) ?? LayoutEngine.of(base.layoutColumns, widgetsOn(draftOf(base), tab));
    engines.set(tab, engine);
    return engine;
  };
}
