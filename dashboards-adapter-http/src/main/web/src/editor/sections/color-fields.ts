import { html, nothing } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Schemas } from '../../api/schemas';
import { t } from '../../language/messages';
import { COLOR_NAMES, cssColor } from '../../theme/named-colors';
import { chosen } from '../../ui/select';
import { chartTypeOf } from '../analysis/analysis';
import { isCartesian } from '../analysis/chart-types';
import { choicesOf, problemNote, selectField, type Control } from './controls';
import { setOptions, type FormContext } from './form-context';

const FIRST_CUSTOM_COLOR = '#1f77b4';

/** More labels than a chart can tell apart by colour are not offered. */
const MAX_LABELS = 12;

/** One of the theme's colours, or any other. */
export function colorField(
  form: FormContext,
  control: Control,
  color: string | undefined,
  enter: (color: string | undefined) => void,
) {
  const custom = color?.startsWith('#') ? color : undefined;
  const choices = [
    ...choicesOf(COLOR_NAMES, (name) => t(`editor.colors.${name}`)),
    { value: custom ?? FIRST_CUSTOM_COLOR, label: t('editor.colors.custom') },
  ];
  return html`<div class="color">
    ${selectField(form, { ...control, placeholder: t('editor.format.automatic') }, choices, color, enter)}
    ${
      custom
        ? html`<input
            type="color"
            class="swatch"
            aria-label=${`${control.label}: ${t('editor.colors.custom')}`}
            .value=${custom.length === 4 ? custom.replace(/\w/g, '$&$&') : custom}
            @input=${(event: Event) => enter(chosen(event))}
          />`
        : html`<span class="swatch" style=${styleMap({ background: cssColor(color) })}></span>`
    }
  </div>`;
}

/** A colour for each label of the chart in the preview, and for each that has one already. */
export function colorList(form: FormContext) {
  const { colors = {} } = form.analysis.options;
  const labels = [...new Set([...coloredLabels(form).slice(0, MAX_LABELS), ...Object.keys(colors)])].filter(
    Boolean,
  );
  if (labels.length === 0) return nothing;
  const enter = (label: string) => (color: string | undefined) =>
    setOptions(form, {
      colors: color
        ? { ...colors, [label]: color }
        : Object.fromEntries(Object.entries(colors).filter(([other]) => other !== label)),
    });
  return html`<fieldset class="stack colors">
    <legend>${t('editor.colors.title')}</legend>
    ${labels.map((label, index) => colorField(form, { id: `color-${index}`, label }, colors[label], enter(label)))}
    ${problemNote(form, 'colors')}
  </fieldset>`;
}

function coloredLabels({ snapshot, analysis }: FormContext): string[] {
  // The preview may still be that of another kind.
  const { series = [], measures = [], buckets = [] } = (snapshot ?? {}) as Partial<Schemas['ChartSnapshot']>;
  const type = chartTypeOf(analysis);
  const colored = isCartesian(type)
    ? series.length > 0
      ? series
      : measures
    : type === 'Sankey'
      ? [...buckets, ...series]
      : buckets;
  return colored.map(({ label }) => label);
}
