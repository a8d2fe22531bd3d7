import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { SCOPE_MEMBERS } from '../analysis/analysis';
import { problemNote } from '../sections/controls';
import type { FormContext } from '../sections/form-context';
import { measuresSection } from '../sections/measures-section';
import { queryField } from '../sections/presentation-section';
import { scopeSection } from '../sections/scope-section';
import type { EditedWidget } from './edited-widget';
import { settingControl } from './setting-control';
import { isSource } from './widget-form';

/** The form of a kind that describes its settings, with measures and a scope if it takes them. */
export function generatedForm(
  widget: EditedWidget,
  form: FormContext,
  change: (widget: EditedWidget) => void,
) {
  const { settings, sharedMembers, kind } = widget;
  const takesMeasures = sharedMembers.includes('measures');
  const hasQuery = form.analysis.queryName !== null;
  return html`
    ${repeat(
      settings.applicable,
      (setting) => setting,
      (setting) =>
        html`<div class="field">
          ${settingControl(setting, settings, form.palette, (value) => change(widget.withSetting(setting, value)))}
          ${problemNote(form, setting.member)}
        </div>`,
    )}
    ${takesMeasures && !kind?.settings.some(isSource) ? queryField(form, false) : nothing}
    ${takesMeasures && hasQuery ? measuresSection(form) : nothing}
    ${
      hasQuery
        ? scopeSection(
            form,
            SCOPE_MEMBERS.filter((member) => sharedMembers.includes(member)),
          )
        : nothing
    }
  `;
}
