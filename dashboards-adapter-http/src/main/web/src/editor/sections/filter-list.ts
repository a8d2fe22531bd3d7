import { html, nothing } from 'lit';
import type { FilterableField } from '../../api/dashboard';
import { withoutFilter, type Filters } from '../../filters/filter';
import '../../filters/filter-chips';
import '../../filters/filter-dialog';
import { withFilters } from '../../filters/merge-filters';
import type { Suggest } from '../../filters/value-suggestions';
import { t } from '../../language/messages';
import type { ConfigFilters } from '../analysis/analysis';
import { problemNote } from './controls';
import type { FormContext } from './form-context';

interface FilterList {
  member: string;
  label: string;
  /** By default the query's columns, whose values are suggested. */
  fields?: FilterableField[];
}

export function filterCount(filters: ConfigFilters = {}): string | undefined {
  const count = Object.keys(filters).length;
  return count > 0 ? t('editor.scope.filterCount', { count }) : undefined;
}

/** The filters in a member of the config, and a button that adds one. */
export function filterList(
  form: FormContext,
  { member, label, fields }: FilterList,
  given: ConfigFilters | undefined,
  enter: (filters: ConfigFilters) => void,
) {
  const { analysis, previews, source } = form;
  const filters = given ?? {};
  const offered = (fields ?? source.columns).filter(({ operators }) => operators.length > 0);
  const suggest: Suggest = (field, text, signal) =>
    previews.commonValues(analysis.queryName, field, text, signal);
  if (offered.length === 0 && !filterCount(filters)) return nothing;
  const remove = ({ detail: key }: CustomEvent<string>) => {
    enter(withoutFilter(filters, key));
    form.focus(member);
  };
  return html`<fieldset class="filters">
    <legend>${label}</legend>
    <dash-filter-chips
      .filters=${filters}
      .fields=${fields ?? source.columns}
      .settings=${previews.context.settings}
      @filter-remove=${remove}
    ></dash-filter-chips>
    <dash-filter-dialog
      id=${member}
      .fields=${offered}
      .filters=${filters}
      .settings=${previews.context.settings}
      .suggest=${fields ? undefined : suggest}
      @filter-add=${({ detail }: CustomEvent<Filters>) => enter(withFilters(filters, detail))}
    ></dash-filter-dialog>
    ${problemNote(form, member)}
  </fieldset>`;
}
