import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { IconNode } from 'lucide';
import { t } from '../../language/messages';
import { icon } from '../../ui/icon';
import { ANALYSIS_KINDS, chartTypeOf } from '../analysis/analysis';
import { COMMON_CHART_TYPES, RARE_CHART_TYPES, type ChartType } from '../analysis/chart-types';
import { onQuery, presentedAs, type Presentation } from '../analysis/switching';
import { sourceChoices } from '../form/source-names';
import { CHART_SHAPES, kindShape } from '../picker/shapes';
import { fold, problemNote, selectField } from './controls';
import type { FormContext } from './form-context';

const tile = (group: string, label: string, shape: IconNode, isChosen: boolean, choose: () => void) =>
  html`<label class="tile">
    <input type="radio" name=${group} .checked=${live(isChosen)} @change=${choose} />${icon(shape)}<span
      >${label}</span
    >
  </label>`;

export const present = (form: FormContext, presentation: Presentation) =>
  form.change(presentedAs(form.analysis, presentation, form.palette));

/** Switches between the kinds that the caller may place. */
export function kindSwitch(form: FormContext) {
  const kinds = ANALYSIS_KINDS.filter((kind) =>
    form.palette.kinds.some(({ widgetType }) => widgetType === kind),
  );
  if (kinds.length < 2) return nothing;
  return html`<div class="tiles kinds" role="radiogroup" aria-label=${t('editor.form.kind')}>
    ${kinds.map((kind) =>
      tile('kind', t(`editor.kinds.${kind}`), kindShape(kind), kind === form.analysis.kind, () =>
        present(form, { kind }),
      ),
    )}
  </div>`;
}

export function chartTypeSwitch(form: FormContext) {
  const current = chartTypeOf(form.analysis);
  if (!current) return nothing;
  const tiles = (types: ChartType[]) =>
    types.map((chartType) =>
      tile(
        'chartType',
        t(`editor.chartTypes.${chartType}`),
        CHART_SHAPES[chartType],
        chartType === current,
        () => present(form, { options: { chartType } }),
      ),
    );
  const summary = [RARE_CHART_TYPES.includes(current) && t(`editor.chartTypes.${current}`)];
  return html`<div class="chart-types" role="radiogroup" aria-label=${t('editor.form.chartType')}>
    <div class="tiles">${tiles(COMMON_CHART_TYPES)}</div>
    ${fold(form, { label: t('editor.form.moreTypes'), summary, members: [] }, html`<div class="tiles">${tiles(RARE_CHART_TYPES)}</div>`)}
    ${problemNote(form, 'chartType')}
  </div>`;
}

/** A kind that works without data has a choice of no query. */
export function queryField(form: FormContext, required: boolean) {
  const { analysis, palette } = form;
  const placeholder = required
    ? analysis.queryName === null
      ? t('editor.form.choose')
      : undefined
    : t('editor.form.none');
  return selectField(
    form,
    { id: 'queryName', label: t('editor.form.query'), required, placeholder },
    sourceChoices(palette.queries),
    analysis.queryName ?? undefined,
    (name) => form.change(onQuery(analysis, name ?? null, palette)),
  );
}
