import { html } from 'lit';
import { zoneName } from '../format/dates';
import { t } from '../language/messages';
import { nameField, nameIn } from '../lifecycle/name-field';
import { PERIOD_TOKENS } from '../period/period';
import { formDialog } from '../ui/form-dialog';
import type { DashboardSettings } from './draft/draft';

/** The form for what a dashboard has besides its widgets. */
export function settingsDialog(
  { name, defaultPeriod, timeZone }: DashboardSettings,
  apply: (settings: DashboardSettings) => void,
  closed: () => void,
) {
  const zones = new Set(['UTC', ...Intl.supportedValuesOf('timeZone'), timeZone ?? 'UTC']);
  const submit = (values: FormData, close: () => void) => {
    const defaultPeriod = PERIOD_TOKENS.find((token) => token === values.get('period')) ?? null;
    apply({ name: nameIn(values), defaultPeriod, timeZone: String(values.get('zone')) || null });
    close();
  };
  return formDialog(
    { title: t('editor.settings.title'), action: t('apply'), submit, closed },
    html`
      ${nameField(name)}
      <label for="period">${t('editor.settings.defaultPeriod')}</label>
      <select id="period" name="period">
        <option value="">${t('period.choices.all')}</option>
        ${PERIOD_TOKENS.map((token) => html`<option value=${token} ?selected=${token === defaultPeriod}>${t(`period.choices.${token}`)}</option>`)}
      </select>
      <label for="zone">${t('editor.settings.timeZone')}</label>
      <select id="zone" name="zone">
        <option value="">${t('editor.settings.viewersZone')}</option>
        ${[...zones].map((zone) => html`<option value=${zone} ?selected=${zone === timeZone}>${zoneName(zone)}</option>`)}
      </select>
    `,
  );
}
