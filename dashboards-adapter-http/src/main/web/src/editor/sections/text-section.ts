import { html, nothing } from 'lit';
import { t } from '../../language/messages';
import { chosen } from '../../ui/select';
import { measureFields } from '../analysis/measure';
import { addButton, fold, problemNote } from './controls';
import { setOptions, type FormContext } from './form-context';
import { measuresSection } from './measures-section';
import { queryField } from './presentation-section';

/** The Markdown, with a button for each figure that it can hold. */
export function textSection(form: FormContext) {
  const { measures, options, queryName } = form.analysis;
  const visible = measureFields(measures, form.source).filter((_, index) => !measures[index]?.hidden);
  const insert = (name: string) => (event: Event) => {
    const area = (event.currentTarget as Element).closest('.field')?.querySelector('textarea');
    if (!area) return;
    area.setRangeText(`{{${name}}}`, area.selectionStart, area.selectionEnd, 'end');
    setOptions(form, { content: area.value });
    area.focus();
  };
  const figures = fold(
    form,
    {
      label: t('editor.text.figures'),
      summary: visible.map(({ label }) => label),
      members: ['measures', 'queryName'],
    },
    [queryField(form, false), queryName === null ? nothing : measuresSection(form)],
  );
  return html`
    <div class="field">
      <label for="content">${t('editor.text.content')}</label>
      <textarea
        id="content"
        rows="8"
        .value=${options.content ?? ''}
        @input=${(event: Event) => setOptions(form, { content: chosen(event) })}
      ></textarea>
      ${problemNote(form, 'content')}
      <div class="buttons">
        ${visible.map(({ name, label }, index) => addButton(`insert-${index}`, t('editor.text.insert', { name: label }), insert(name)))}
      </div>
    </div>
    ${form.palette.queries.length > 0 ? figures : nothing}
  `;
}
