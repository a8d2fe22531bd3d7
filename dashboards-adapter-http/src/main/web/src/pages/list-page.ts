import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type PropertyValues } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { hasFolders, listFolders, NO_FOLDER, type Folder } from '../api/folders-api';
import { searchDashboards, type SearchResult } from '../finding/dashboard-search';
import '../finding/folder-tools';
import labelStyles from '../finding/labels.css?inline';
import { places } from '../finding/places';
import placeStyles from '../finding/places.css?inline';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import '../lifecycle/new-dashboard';
import bannerStyles from '../problems/problem-banner.css?inline';
import { problemBanner, problemView } from '../problems/problem-view';
import { navigate } from '../shell/router';
import '../ui/pager';
import { debounce } from '../ui/pause';
import { withControls } from '../ui/styles';
import cardStyles from './cards.css?inline';
import { listAddressOf, listPath } from './list-address';
import { dashboardCards } from './list-cards';
import { listFilters } from './list-filters';
import { emptyList, missingFolder, unpublishedNote } from './list-notices';
import styles from './list-page.css?inline';
import { loadingCards, Page } from './page';
import pageStyles from './page.css?inline';

/** Finds dashboards. All that it shows follows from the address. */
@customElement('dash-list-page')
export class ListPage extends Page {
  static override styles = withControls(
    pageStyles,
    cardStyles,
    bannerStyles,
    labelStyles,
    placeStyles,
    styles,
  );

  @query('h1') private heading!: HTMLElement;

  private revealedLink: Element | null = null;

  private readonly folders = new Task(this, {
    args: () => [this.viewer],
    task: async ([viewer]): Promise<Folder[]> => (viewer.canList && hasFolders(viewer) ? listFolders() : []),
  });

  private readonly dashboards = new Task(this, {
    args: () => [this.search],
    task: async (_, { signal }): Promise<SearchResult> => {
      const { address } = this;
      const shown = this.dashboards.value?.address;
      if (shown && shown.query !== address.query) await debounce(signal);
      return searchDashboards(this.api, this.viewer, address);
    },
  });

  private get address() {
    return listAddressOf(this.search);
  }

  private get folder() {
    return this.folders.value?.find(({ uid }) => uid === this.address.folder);
  }

  protected get pageTitle() {
    const { show, folder } = this.address;
    if (show) return t(`list.${show}`);
    return folder === NO_FOLDER ? t('folders.none') : (this.folder?.title ?? t('list.title'));
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (this.hasUpdated && changed.has('search')) scrollTo(0, 0);
  }

  override render() {
    const { api, viewer, address, folder } = this;
    const managesFolders = viewer.canManage && hasFolders(viewer);
    return html`
      <header>
        <div class="title">
          <h1 tabindex="-1">${this.pageTitle}</h1>
          ${managesFolders && folder ? this.folderTools(folder) : nothing}
        </div>
        ${viewer.canManage ? html`<dash-new-dashboard .api=${api} .folder=${folder}></dash-new-dashboard>` : nothing}
      </header>
      ${listFilters(address, api, viewer, this.dashboards.value?.totalCount)}
      ${places(address, this.folders.value ?? [], managesFolders ? this.folderTools() : undefined)}
      <div class="results">${this.results()}</div>
    `;
  }

  override updated() {
    super.updated();
    // Among many folders, the one in the address may be out of sight.
    const link = this.renderRoot.querySelector('.folders [aria-current=true]');
    if (link !== this.revealedLink) link?.scrollIntoView({ block: 'nearest' });
    this.revealedLink = link;
  }

  private folderTools(folder?: Folder) {
    const changed = async (now?: Folder) => {
      await this.folders.run();
      if (!now) this.heading.focus();
      if (!folder || !now) navigate(listPath({ folder: now?.uid }));
    };
    return html`<dash-folder-tools .folder=${folder} .changed=${changed}></dash-folder-tools>`;
  }

  private results() {
    const { folders, dashboards } = this;
    const isUnknownFolder = ![undefined, NO_FOLDER, this.folder?.uid].includes(this.address.folder);
    const list = (result: SearchResult) => {
      if (result.items.length > 0) return this.list(result);
      return isUnknownFolder && folders.status === TaskStatus.COMPLETE
        ? missingFolder()
        : emptyList(result, this.viewer);
    };
    return html`
      ${dashboards.error ? nothing : problemBanner(folders.error, () => folders.run())}
      ${dashboards.render({
        pending: () => (dashboards.value ? list(dashboards.value) : loadingCards()),
        complete: list,
        error: (error) => problemView(error, () => Promise.all([dashboards.run(), folders.run()])),
      })}
    `;
  }

  private list(result: SearchResult) {
    const turn = ({ detail: page }: CustomEvent<number>) => navigate(listPath({ ...this.address, page }));
    return html`
      ${dashboardCards(result, this.api, this.viewer)}
      ${
        result.totalCount > result.pageSize
          ? html`<dash-pager
              .paging=${{ ...result, page: this.address.page }}
              .locale=${regionalSettings().locale}
              @page-change=${turn}
            ></dash-pager>`
          : nothing
      }
      ${unpublishedNote(result)}
    `;
  }
}
