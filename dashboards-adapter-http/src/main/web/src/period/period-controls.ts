import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { interfaceLanguage, t } from '../language/messages';
import { chosen, option } from '../ui/select';
import { dayRange, daysOf, parsePeriod, type DayRange, type Period } from './period';
import { describePeriod } from './period-words';
import { DIRECTIONS, MAX_COUNTS, parseRelative, UNITS } from './relative-period';

const PRESETS = {
  recent: ['today', 'last_7d', 'last_30d', 'last_90d', 'last_6m', 'last_12m', 'wtd', 'mtd', 'qtd', 'ytd'],
  whole: ['yesterday', 'previous_1w', 'previous_1m', 'previous_1q', 'previous_12m', 'previous_1y'],
};

const EARLIEST_DAY = '0001-01-01';
const LATEST_DAY = '9998-12-31';

/** A period that is no preset, as it is typed. */
export type PeriodDraft = DayRange | { direction: string; count: string; unit: string };

/** Undefined for a preset, which needs no inputs. */
export function draftOf(period: Period | undefined): PeriodDraft | undefined {
  if (typeof period !== 'string') return period;
  return Object.values(PRESETS).flat().includes(period) ? undefined : relativeDraft(period);
}

/** What the inputs start with after a choice in the list; undefined for a preset. */
export function draftAfter(
  choice: string,
  before: Period | undefined,
  timeZone: string,
): PeriodDraft | undefined {
  if (choice === 'custom') return daysOf(!before || before === 'all' ? 'last_30d' : before, timeZone);
  if (choice !== 'relative') return undefined;
  return (typeof before === 'string' ? relativeDraft(before) : undefined) ?? relativeDraft('last_3m');
}

/** Undefined while the draft is not a period. */
export function periodOf(draft: PeriodDraft): Period | undefined {
  if ('first' in draft) return dayRange(draft.first, draft.last);
  return parsePeriod(`${draft.direction}_${Number(draft.count)}${draft.unit}`);
}

/** The options of the list of periods. */
export function periodOptions(period: Period | undefined, draft: PeriodDraft | undefined) {
  const preset = typeof period === 'string' ? period : undefined;
  const selected = draft ? ('first' in draft ? 'custom' : 'relative') : preset;
  return html`
    ${option('all', t('period.choices.all'), selected)}
    ${(['recent', 'whole'] as const).map(
      (group) =>
        html`<optgroup label=${t(`period.groups.${group}`)}>
          ${PRESETS[group].map((token) => option(token, describePeriod(token, interfaceLanguage()), selected))}
        </optgroup>`,
    )}
    <optgroup label=${t('period.groups.further')}>
      ${option('relative', t('period.choices.relative'), selected)}
      ${option('custom', t('period.choices.custom'), selected)}
    </optgroup>
  `;
}

export function draftInputs(draft: PeriodDraft | undefined, change: (draft: PeriodDraft) => void) {
  if (!draft) return nothing;
  const set = (member: string) => (event: Event) => change({ ...draft, [member]: chosen(event) });
  if ('first' in draft) {
    const dayInput = (end: keyof DayRange, label: string, min: string) =>
      html`<input
        type="date"
        required
        aria-label=${label}
        min=${min}
        max=${LATEST_DAY}
        .value=${live(draft[end])}
        @input=${set(end)}
      />`;
    return [dayInput('first', t('period.from'), EARLIEST_DAY), dayInput('last', t('period.to'), draft.first)];
  }
  const unit = UNITS.find((each) => each === draft.unit) ?? 'd';
  return html`
    <select aria-label=${t('period.direction')} title=${directionHint(draft)} @change=${set('direction')}>
      ${DIRECTIONS.map((each) => option(each, t(`period.directions.${each}`), draft.direction))}
    </select>
    <input
      type="number"
      required
      aria-label=${t('period.count')}
      min="1"
      max=${MAX_COUNTS[unit]}
      .value=${live(draft.count)}
      @input=${set('count')}
    />
    <select aria-label=${t('period.unit')} @change=${set('unit')}>
      ${UNITS.map((each) => option(each, t(`period.units.${each}`), unit))}
    </select>
  `;
}

/** Whether the current unit counts; empty for a range of days. */
export function directionHint(draft: PeriodDraft): string {
  const direction = DIRECTIONS.find((each) => 'direction' in draft && each === draft.direction);
  return direction ? t(`period.directionHints.${direction}`) : '';
}

function relativeDraft(token: string): PeriodDraft | undefined {
  const relative = parseRelative(token);
  return relative && { ...relative, count: String(relative.count) };
}
