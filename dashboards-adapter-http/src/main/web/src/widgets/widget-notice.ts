import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { EyeOff, Puzzle, TriangleAlert } from 'lucide';
import type { RenderedWidget } from '../api/rendering';
import { optionalMessage, t } from '../language/messages';
import { Notice } from '../ui/notice';
import noticeStyles from '../ui/notice.css?inline';
import { withControls } from '../ui/styles';
import styles from './widget-notice.css?inline';

@customElement('dash-widget-notice')
export class WidgetNotice extends Notice {
  static override styles = withControls(noticeStyles, styles);

  protected headingView() {
    return html`<p class="heading">${this.heading}</p>`;
  }
}

export const UNKNOWN_KIND = 'Widget:Error.UnknownWidgetType';

const notice = ({ shape, heading, hint, tone }: Pick<Notice, 'heading' | 'hint'> & Partial<Notice>) =>
  html`<dash-widget-notice
    .shape=${shape ?? TriangleAlert}
    .heading=${heading}
    .hint=${hint}
    tone=${tone ?? 'neutral'}
  ></dash-widget-notice>`;

export const emptyNotice = () =>
  html`<dash-widget-notice
    .heading=${t('widget.empty')}
    .hint=${t('widget.emptyHint')}
  ></dash-widget-notice>`;

export const failureNotice = (hint: string) => notice({ heading: t('widget.failed'), hint, tone: 'bad' });

export const unknownKindNotice = (widgetType: string) =>
  notice({
    shape: Puzzle,
    heading: t('widget.unknownKind'),
    hint: t('widget.unknownKindHint', { kind: widgetType }),
  });

/** Why the server gave no snapshot. */
export function reasonNotice({ status, reasonLocalizationKey, detail, widgetType }: RenderedWidget) {
  if (reasonLocalizationKey === UNKNOWN_KIND) return unknownKindNotice(widgetType);
  const hint = [optionalMessage(`widget.reasons.${reasonLocalizationKey}`), detail].filter(Boolean).join(' ');
  return status === 'Unavailable'
    ? notice({ shape: EyeOff, heading: t('widget.unavailable'), hint })
    : failureNotice(hint);
}
