import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Palette, Setting } from '../../api/palette';
import { t } from '../../language/messages';
import { chosen, option } from '../../ui/select';
import { columnList } from './column-list';
import { sourceChoices } from './source-names';
import type { WidgetForm } from './widget-form';

type Enter = (value: unknown) => void;

/** The labelled control for one setting, from its description alone. */
export function settingControl(setting: Setting, form: WidgetForm, palette: Palette, enter: Enter) {
  const { label, required, defaultValue } = setting;
  const id = `setting-${setting.member}`;
  const value = form.valueOf(setting);
  const typed = String(form.rawValueOf(setting) ?? '');
  const placeholder = String(defaultValue ?? '');
  const needed = required && value === undefined;
  const labelled = (control: unknown) => html`<label for=${id}>${label}</label>${control}`;
  const select = (choices: Setting['choices']) => labelled(choiceList(id, setting, choices, value, enter));
  const enterText = (event: Event) => enter(chosen(event));

  switch (setting.type) {
    case 'text':
      return labelled(
        html`<input
          id=${id}
          ?required=${needed}
          autocomplete="off"
          placeholder=${placeholder}
          .value=${typed}
          @input=${enterText}
        />`,
      );
    case 'longText':
      return labelled(
        html`<textarea
          id=${id}
          rows="6"
          ?required=${needed}
          placeholder=${placeholder}
          .value=${typed}
          @input=${enterText}
        ></textarea>`,
      );
    case 'number':
      // The attribute and not the property, which would turn a half-typed "1." into "1".
      return labelled(
        html`<input
          id=${id}
          type="number"
          step="any"
          ?required=${needed}
          placeholder=${placeholder}
          value=${typed}
          @input=${(event: Event) => enter(chosen(event) === '' ? undefined : Number(chosen(event)))}
        />`,
      );
    case 'flag':
      return html`<label class="flag">
        <input
          type="checkbox"
          .checked=${live(value === true)}
          @change=${() => enter(value !== true)}
        />${label}
      </label>`;
    case 'choice':
      return select(setting.choices);
    case 'metric':
      return select(sourceChoices(palette.metrics));
    case 'query':
      return select(sourceChoices(palette.queries));
    case 'field':
      return select((form.columnsFor(setting) ?? []).map(({ name, label }) => ({ value: name, label })));
    case 'fields':
    case 'sort':
      return columnList(setting, form.columnsFor(setting), (value ?? []) as string[], enter);
  }
}

function choiceList(
  id: string,
  { required, defaultValue }: Setting,
  choices: Setting['choices'],
  value: unknown,
  enter: Enter,
) {
  const current = value === undefined ? '' : String(value);
  const isOffered = current === '' || choices.some((choice) => choice.value === current);
  return html`
    <select id=${id} ?required=${required} @change=${(event: Event) => enter(chosen(event))}>
      ${defaultValue === null ? option('', t(required ? 'editor.form.choose' : 'editor.form.none'), current) : nothing}
      ${isOffered ? nothing : option(current, current, current)}
      ${choices.map((choice) => option(choice.value, choice.label, current))}
    </select>
  `;
}
