import { html } from 'lit';
import { zoneName } from '../format/dates';
import { t } from '../language/messages';
import { nameField, nameIn } from '../lifecycle/name-field';
import '../period/period-field';
import { formDialog, hasChangedControl } from '../ui/form-dialog';
import type { DashboardSettings } from './draft/draft';

/** The form for what a dashboard has besides its widgets. */
export function settingsDialog(
  { name, defaultPeriod, timeZone }: DashboardSettings,
  apply: (settings: DashboardSettings) => void,
  closed: () => void,
) {
  const zones = new Set(['UTC', ...Intl.supportedValuesOf('timeZone'), timeZone ?? 'UTC']);
  const submit = (values: FormData, close: () => void) => {
    apply({
      name: nameIn(values),
      defaultPeriod: periodIn(values, defaultPeriod),
      timeZone: String(values.get('zone')) || null,
    });
    close();
  };
  const hasInput = (dialog: HTMLDialogElement) =>
    hasChangedControl(dialog) ||
    periodIn(new FormData(dialog.querySelector('form') ?? undefined), defaultPeriod) !== defaultPeriod;
  return formDialog(
    { title: t('editor.settings.title'), action: t('apply'), submit, hasInput, closed },
    html`
      ${nameField(name)}
      <label for="period">${t('editor.settings.defaultPeriod')}</label>
      <dash-period-field
        id="period"
        name="period"
        .label=${t('editor.settings.defaultPeriod')}
        .value=${defaultPeriod ?? 'all'}
      ></dash-period-field>
      <label for="zone">${t('editor.settings.timeZone')}</label>
      <select id="zone" name="zone">
        <option value="">${t('editor.settings.viewersZone')}</option>
        ${[...zones].map((zone) => html`<option value=${zone} ?selected=${zone === timeZone}>${zoneName(zone)}</option>`)}
      </select>
    `,
  );
}

/** All time has two spellings, and keeps the one that it had. */
function periodIn(values: FormData, before: string | null): string | null {
  const period = String(values.get('period'));
  return period === 'all' && before !== 'all' ? null : period;
}
