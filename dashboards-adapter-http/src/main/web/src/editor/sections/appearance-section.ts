import { html, nothing } from 'lit';
import { t } from '../../language/messages';
import { DISPLAYS, isTemporal, type Options } from '../analysis/analysis';
import { keysInUse, TIME_BUCKETS } from '../analysis/group-keys';
import { sameName } from '../form/config-paths';
import { colorList } from './color-fields';
import { choicesOf, flagField, fold, numberField, selectField } from './controls';
import { setOptions, type FormContext } from './form-context';
import { timeColumns } from './scope-section';

const FLAGS = ['stacked', 'labels', 'logScale', 'totals', 'heatmap'] as const;

/** How the figures are drawn. It shows the controls of the given members. */
export function appearanceSection(form: FormContext, members: (keyof Options)[]) {
  const { analysis } = form;
  const { options } = analysis;
  const has = (member: keyof Options) => members.includes(member);
  const canStack = keysInUse(analysis).length > 1 || analysis.measures.length > 1 || options.stacked;
  const flags = FLAGS.filter((flag) => has(flag) && (flag !== 'stacked' || canStack));
  if (flags.length === 0 && !has('display')) return nothing;
  const display = DISPLAYS.find((each) => each === options.display && each !== 'Number');
  const summary = [
    has('display') && display && t(`editor.displays.${display}`),
    has('sparkline') && options.sparkline && t('editor.appearance.sparkline'),
    has('goal') && options.goal !== undefined && t('editor.appearance.goal'),
    ...flags.map((flag) => options[flag] && t(`editor.appearance.${flag}`)),
  ];
  const goal = numberField(
    form,
    { id: 'goal', label: t('editor.appearance.goal'), required: has('display') && display !== undefined },
    options.goal,
    (value) => setOptions(form, { goal: value }),
  );
  return fold(
    form,
    {
      label: t('editor.appearance.title'),
      summary,
      members: [...FLAGS, 'display', 'sparkline', 'goal', 'colors'],
    },
    html`
      ${flags.map((flag) => flagField(form, { id: flag, label: t(`editor.appearance.${flag}`) }, options[flag], (isOn) => setOptions(form, { [flag]: isOn || undefined })))}
      ${has('goal') ? html`<div class="row">${has('display') ? displayField(form) : nothing} ${goal}</div>` : nothing}
      ${has('sparkline') ? sparklineField(form) : nothing}
      ${has('isHigherBetter') ? directionField(form) : nothing} ${has('colors') ? colorList(form) : nothing}
    `,
  );
}

function displayField(form: FormContext) {
  return selectField(
    form,
    { id: 'display', label: t('editor.appearance.display') },
    choicesOf(DISPLAYS, (display) => t(`editor.displays.${display}`)),
    form.analysis.options.display ?? 'Number',
    (display) => setOptions(form, { display: display === 'Number' ? undefined : display }),
  );
}

function sparklineField(form: FormContext) {
  const { source, analysis } = form;
  const { sparkline, timeField } = analysis.options;
  if (!source.columns.some(isTemporal) && !sparkline) return nothing;
  return selectField(
    form,
    { id: 'sparkline', label: t('editor.appearance.sparkline'), placeholder: t('editor.form.none') },
    choicesOf(TIME_BUCKETS, (bucket) => t(`editor.timeUnits.${bucket}`)),
    sparkline,
    (bucket) =>
      setOptions(form, {
        sparkline: bucket,
        timeField: timeField ?? (source.timeColumn ? undefined : timeColumns(form)[0]?.name),
      }),
  );
}

/** Unless it is set, a metric says which way is good. */
function directionField(form: FormContext) {
  const { measures, options } = form.analysis;
  const metric = measures.find(({ hidden }) => !hidden)?.metric;
  const usual = form.source.metrics.find(({ name }) => sameName(name, metric))?.isHigherBetter ?? true;
  return flagField(
    form,
    { id: 'isHigherBetter', label: t('editor.appearance.isHigherBetter') },
    options.isHigherBetter ?? usual,
    (isOn) => setOptions(form, { isHigherBetter: isOn === usual ? undefined : isOn }),
  );
}
