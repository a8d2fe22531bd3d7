import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { EyeOff, Puzzle, TriangleAlert } from 'lucide';
import type { RenderedWidget } from '../api/rendering';
import { messages } from '../language/messages';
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

const words = messages.widget;

const notice = ({ shape, heading, hint, tone }: Pick<Notice, 'heading' | 'hint'> & Partial<Notice>) =>
  html`<dash-widget-notice
    .shape=${shape ?? TriangleAlert}
    .heading=${heading}
    .hint=${hint}
    tone=${tone ?? 'neutral'}
  ></dash-widget-notice>`;

export const emptyNotice = () =>
  html`<dash-widget-notice .heading=${words.empty} .hint=${words.emptyHint}></dash-widget-notice>`;

export const failureNotice = (hint: string) => notice({ heading: words.failed, hint, tone: 'bad' });

export const unknownKindNotice = (widgetType: string) =>
  notice({ shape: Puzzle, heading: words.unknownKind, hint: words.unknownKindHint(widgetType) });

/** Why the server gave no snapshot. */
export function reasonNotice({ status, reasonLocalizationKey, detail, widgetType }: RenderedWidget) {
  if (reasonLocalizationKey === UNKNOWN_KIND) return unknownKindNotice(widgetType);
  const hint = [words.reasons[reasonLocalizationKey ?? ''], detail].filter(Boolean).join(' ');
  return status === 'Unavailable'
    ? notice({ shape: EyeOff, heading: words.unavailable, hint })
    : failureNotice(hint);
}
