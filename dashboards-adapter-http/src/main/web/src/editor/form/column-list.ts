import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { ArrowDownWideNarrow, ArrowUpNarrowWide } from 'lucide';
import type { Field } from '../../api/field';
import type { Setting } from '../../api/palette';
import { t } from '../../language/messages';
import { icon } from '../../ui/icon';
import { sameName } from './config-paths';

/** Columns to tick, which count in the order of their ticking. In a sort, each also has a direction. */
export function columnList(
  setting: Pick<Setting, 'label' | 'type'> & Partial<Pick<Setting, 'required'>>,
  columns: Field[] | undefined,
  items: string[],
  enter: (items: string[]) => void,
) {
  const chip = ({ name, label }: Field) => {
    const index = items.findIndex((item) => sameName(item, name) || sameName(item, `-${name}`));
    const descending = sameName(items[index], `-${name}`);
    const direction = t('editor.form.descending', { field: label });
    return html`
      <span class="chip">
        <label>
          <input
            type="checkbox"
            ?required=${setting.required && items.length === 0}
            .checked=${live(index >= 0)}
            @change=${() => enter(index < 0 ? [...items, name] : items.toSpliced(index, 1))}
          />
          ${index < 0 ? nothing : html`<b aria-hidden="true">${index + 1}</b>`} ${label}
        </label>
        ${
          setting.type === 'sort' && index >= 0
            ? html`<button
                type="button"
                aria-label=${direction}
                title=${direction}
                aria-pressed=${descending}
                @click=${() => enter(items.with(index, descending ? name : `-${name}`))}
              >
                ${icon(descending ? ArrowDownWideNarrow : ArrowUpNarrowWide)}
              </button>`
            : nothing
        }
      </span>
    `;
  };
  return html`
    <fieldset>
      <legend>${setting.label}</legend>
      ${columns?.map(chip) ?? html`<p class="muted">${items.join(', ') || t('editor.form.needsQuery')}</p>`}
    </fieldset>
  `;
}
