import { html, nothing, svg } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { Check, TriangleAlert } from 'lucide';
import { formatMeasure } from '../../format/measure-values';
import type { RegionalSettings } from '../../format/regional-settings';
import { t } from '../../language/messages';
import { icon } from '../../ui/icon';
import { goalState, mainStyle, type KpiSnapshot } from './kpi-snapshot';

const WHOLE_PERCENT = { valueKind: 'Percentage', currency: null, format: { decimals: 0 } } as const;

const HALF_CIRCLE = 'M 6 50 A 44 44 0 0 1 94 50';

const BADGES = {
  reached: { tone: 'good', shape: Check, words: 'kpi.goalReached' },
  broken: { tone: 'bad', shape: TriangleAlert, words: 'kpi.overLimit' },
  open: undefined,
} as const;

/** A share of a goal that is zero or negative says nothing. */
const shareOf = ({ goal }: KpiSnapshot) => (goal && Number(goal.value) > 0 ? goal.ratio : null);

/** How much of a bar or a gauge is filled, in percent. */
function filled(kpi: KpiSnapshot): number {
  return goalState(kpi) === 'open' ? Math.min(100, Math.max(0, Number(shareOf(kpi)) * 100)) : 100;
}

/** Says in words what the bar and the gauge draw, so those are hidden from screen readers. */
export function goalLine(kpi: KpiSnapshot, settings: RegionalSettings) {
  if (!kpi.goal) return nothing;
  const style = { ...mainStyle(kpi), approximate: false };
  const isRoundMoney =
    style.valueKind === 'Currency' && !style.format?.compact && Number.isInteger(kpi.goal.value);
  const goal = formatMeasure(kpi.goal.value, style, settings, isRoundMoney ? { decimals: 0 } : {});
  const share = shareOf(kpi);
  const badge = BADGES[goalState(kpi)];
  const mark =
    badge &&
    html`${icon(badge.shape)}<span class=${share === null ? '' : 'visually-hidden'}>${t(badge.words)}</span>`;
  const percent = share === null ? undefined : formatMeasure(share, WHOLE_PERCENT, settings);
  return html`<p class="line" title=${t('kpi.goal', { goal })} data-kpi-goal=${goalState(kpi)}>
    ${mark || percent ? html`<span class="badge ${badge?.tone ?? ''}">${mark} ${percent}</span>` : nothing}
    <span class="muted"
      >${t(percent ? (kpi.isHigherBetter ? 'kpi.ofGoal' : 'kpi.ofLimit') : 'kpi.goal', { goal })}</span
    >
  </p>`;
}

export const progressBar = (kpi: KpiSnapshot) =>
  html`<div class="progress ${goalState(kpi)}">
    <div style=${styleMap({ width: `${filled(kpi)}%` })}></div>
  </div>`;

export const gauge = (kpi: KpiSnapshot) =>
  html`<svg class="gauge ${goalState(kpi)}" viewBox="0 0 100 55" aria-hidden="true">
    <path d=${HALF_CIRCLE} />
    ${filled(kpi) > 0 ? svg`<path class="filled" d=${HALF_CIRCLE} pathLength="100" stroke-dasharray="${filled(kpi)} 200" />` : nothing}
  </svg>`;
