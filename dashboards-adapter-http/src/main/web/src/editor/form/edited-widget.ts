import type { WidgetSpec } from '../../api/editing-api';
import type { Palette, PaletteKind, Setting } from '../../api/palette';
import { t } from '../../language/messages';
import {
  chartTypeOf,
  isAnalysisKind,
  SCOPE_MEMBERS,
  sourceOf,
  usesMeasures,
  type Analysis,
  type Source,
} from '../analysis/analysis';
import { worksWithoutKey } from '../analysis/chart-types';
import { analysisTitle } from '../analysis/analysis-title';
import type { Measure } from '../analysis/measure';
import { configOf, queryNameOf, readAnalysis } from '../analysis/read-analysis';
import { onQuery, presentedAs, type Presentation } from '../analysis/switching';
import { writeAnalysis } from '../analysis/write-analysis';
import { readMember, sameName } from './config-paths';
import { defaultTitle } from './default-title';
import { isSource, WidgetForm } from './widget-form';

const isBlankFormula = ({ formula }: Measure) => formula?.trim() === '';

/**
 * A widget in its form. The kinds with a form of their own are all analysis. Any other kind has the settings that it
 * describes, and the analysis holds its measures and its scope.
 */
export class EditedWidget {
  private constructor(
    private readonly palette: Palette,
    readonly hasOwnForm: boolean,
    readonly settings: WidgetForm,
    readonly analysis: Analysis,
  ) {}

  static stored(spec: WidgetSpec, palette: Palette): EditedWidget {
    const kind = palette.kinds.find(({ widgetType }) => widgetType === spec.widgetType);
    const isTelemetry =
      spec.widgetType === 'Kpi' && sameName(readMember(configOf(spec), 'kind'), 'iot-telemetry');
    const hasOwnForm = kind !== undefined && isAnalysisKind(spec.widgetType) && !isTelemetry;
    const settings = new WidgetForm(hasOwnForm ? [] : (kind?.settings ?? []), palette, spec);
    return new EditedWidget(palette, hasOwnForm, settings, readAnalysis(spec, palette));
  }

  /** A new widget, which starts from choices that show something. */
  static created(spec: WidgetSpec, palette: Palette, options?: Presentation['options']): EditedWidget {
    const { hasOwnForm, settings, analysis } = EditedWidget.stored(spec, palette);
    const start = hasOwnForm ? presentedAs({ ...analysis, measures: [] }, { options }, palette) : analysis;
    return new EditedWidget(palette, hasOwnForm, settings.withAllEntered(), start);
  }

  get kind(): PaletteKind | undefined {
    return this.palette.kinds.find(({ widgetType }) => widgetType === this.analysis.kind);
  }

  get source(): Source {
    return sourceOf(this.palette, this.analysis.queryName);
  }

  /** The members that a kind with a generated form leaves to the sections for measures and scope. */
  get sharedMembers(): string[] {
    const { kind } = this;
    if (!kind || isAnalysisKind(kind.widgetType) || kind.widgetType === 'Control') return [];
    if (!kind.takesMeasures && !kind.settings.some(isSource)) return [];
    return [...(kind.takesMeasures ? ['measures'] : []), ...SCOPE_MEMBERS].filter(
      (name) => !kind.settings.some(({ member }) => sameName(member.split('.')[0], name)),
    );
  }

  get spec(): WidgetSpec {
    return writeAnalysis(
      this.analysis,
      this.settings.spec,
      this.palette,
      this.hasOwnForm ? undefined : this.sharedMembers,
    );
  }

  /** Without the formulas that are not written yet, so that adding one does not take the preview away. */
  get previewed(): EditedWidget {
    // They stay in the list, because a problem names a measure by its place.
    const measures = this.analysis.measures.map((each) =>
      isBlankFormula(each) ? { ...each, formula: '0', hidden: true } : each,
    );
    return measures.every(({ hidden }) => hidden) ? this : this.withAnalysis({ ...this.analysis, measures });
  }

  /** The title key of a widget whose title is left empty. */
  get defaultTitle(): string {
    const { analysis, kind } = this;
    if (analysis.kind === 'Markdown') return 'Widget:Markdown';
    const isMeasured =
      this.hasOwnForm || (this.sharedMembers.includes('measures') && analysis.measures.length > 0);
    return (
      (isMeasured && analysisTitle(analysis, this.source)) ||
      (this.hasOwnForm && kind?.label) ||
      defaultTitle(analysis.kind, kind, this.settings)
    );
  }

  /** The labels of the controls that must be filled in before there is something to preview. */
  get missing(): string[] {
    const { analysis, hasOwnForm } = this;
    const type = chartTypeOf(analysis);
    const lacksFormula = usesMeasures(analysis) && analysis.measures.some(isBlankFormula);
    const lacksQuery =
      analysis.kind !== 'Markdown' && analysis.queryName === null && analysis.measures.length === 0;
    return [
      ...this.settings.missing.map(({ label }) => label),
      hasOwnForm && lacksQuery && t('editor.form.query'),
      lacksFormula && t('editor.measures.formula'),
      hasOwnForm &&
        type &&
        !worksWithoutKey(type) &&
        analysis.rowKeys.length === 0 &&
        t('editor.keys.groupBy'),
    ].filter((label) => typeof label === 'string');
  }

  /** The labels of the texts that are all there is to a widget, and that are still empty. */
  get unwritten(): string[] {
    const { settings, analysis } = this;
    if (this.hasOwnForm)
      return analysis.kind === 'Markdown' && !analysis.options.content ? [t('editor.text.content')] : [];
    return settings.applicable
      .filter((setting) => setting.type === 'longText' && settings.valueOf(setting) === undefined)
      .map(({ label }) => label);
  }

  withAnalysis(analysis: Analysis): EditedWidget {
    return new EditedWidget(this.palette, this.hasOwnForm, this.settings, analysis);
  }

  withSetting(setting: Setting, value: unknown): EditedWidget {
    const { palette, analysis } = this;
    const settings = this.settings.with(setting, value);
    const [before, now] = [this.settings, settings].map(({ spec }) => queryNameOf(spec, palette));
    return new EditedWidget(
      palette,
      this.hasOwnForm,
      settings,
      now === before ? analysis : onQuery(analysis, now ?? null, palette),
    );
  }

  /** With a stored member under another name, or without it. */
  withRenamed(member: string, name: string | undefined): EditedWidget {
    const { palette, hasOwnForm } = this;
    if (!hasOwnForm)
      return new EditedWidget(palette, hasOwnForm, this.settings.withRenamed(member, name), this.analysis);
    // The member may mean something under its new name, so the widget is read again.
    return EditedWidget.stored(
      new WidgetForm([], palette, this.spec).withRenamed(member, name).spec,
      palette,
    );
  }

  isStored(member: string): boolean {
    return new WidgetForm([], this.palette, this.spec).isStored(member);
  }
}
