import { html, nothing } from 'lit';
import { chartTypeOf, usesMeasures } from '../analysis/analysis';
import { optionsInUse } from '../analysis/analysis-config';
import { appearanceSection } from './appearance-section';
import type { FormContext } from './form-context';
import { keysSection } from './keys-section';
import { boxField, measuresSection } from './measures-section';
import { orderSection } from './order-section';
import { chartTypeSwitch, queryField } from './presentation-section';
import { scopeSection } from './scope-section';
import { cellsSection, tableContent } from './table-section';
import { textSection } from './text-section';

/** The form of a figure, chart, pivot, table or text. The common choices come first, and the rest is folded away. */
export function analysisForm(form: FormContext) {
  const { analysis } = form;
  const members = optionsInUse(analysis);
  if (analysis.kind === 'Markdown') return html`${textSection(form)} ${scopeSection(form, members)}`;
  return html`
    ${chartTypeSwitch(form)} ${queryField(form, true)}
    ${analysis.kind === 'Table' ? tableContent(form) : nothing}
    ${usesMeasures(analysis) ? measuresSection(form) : nothing}
    ${chartTypeOf(analysis) === 'BoxPlot' ? boxField(form) : nothing} ${keysSection(form)}
    ${scopeSection(form, members)} ${orderSection(form, members)} ${appearanceSection(form, members)}
    ${analysis.kind === 'Table' ? cellsSection(form) : nothing}
  `;
}
