import type { Palette } from '../../api/palette';
import type { RenderedWidget } from '../../api/rendering';
import type { Analysis, Options, Source } from '../analysis/analysis';
import type { ConfigProblem } from '../analysis/config-problem';
import type { Previews } from '../preview/previews';

/** What the sections of a widget's form read, and how they change it. */
export interface FormContext {
  analysis: Analysis;
  source: Source;
  palette: Palette;
  previews: Previews;
  /** Of the latest preview. */
  snapshot: RenderedWidget['snapshot'] | undefined;
  problem: ConfigProblem | undefined;
  change(analysis: Analysis): void;
  /** Moves the focus once the change is drawn. */
  focus(id: string): void;
}

/** Applies what the user entered, which also accepts what was suggested. */
export function edit(form: FormContext, changes: Partial<Analysis>): void {
  form.change({ ...form.analysis, ...changes, beforeSuggestions: undefined });
}

export function setOptions(form: FormContext, options: Options): void {
  edit(form, { options: { ...form.analysis.options, ...options } });
}
