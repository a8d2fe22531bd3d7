import { html, nothing } from 'lit';
import type { UnknownMember } from '../../api/rendering';
import { t } from '../../language/messages';
import type { EditedWidget } from './edited-widget';

/** The members of a config that have no effect, each with buttons that give the corrected form. */
export function unknownMemberList(
  members: readonly UnknownMember[],
  form: EditedWidget,
  change: (form: EditedWidget) => void,
) {
  const left = members.filter(({ member }) => form.isStored(member));
  if (left.length === 0) return nothing;
  const item = ({ member, suggestion }: UnknownMember) => {
    const name = suggestion === null ? undefined : besideMember(suggestion, member);
    // Renaming must not overwrite a member that is spelled right.
    const rename =
      name !== undefined && !form.isStored(name)
        ? html`<button type="button" class="button" @click=${() => change(form.withRenamed(member, name))}>
            ${t('editor.form.renameMember', { name })}
          </button>`
        : nothing;
    return html`<li>
      <span>${t('editor.form.unknownMember', { member })}</span> ${rename}
      <button
        type="button"
        class="button"
        aria-label=${t('editor.form.removeMemberNamed', { member })}
        @click=${() => change(form.withRenamed(member, undefined))}
      >
        ${t('editor.form.removeMember')}
      </button>
    </li>`;
  };
  return html`<ul class="unknown warning" aria-label=${t('editor.form.unknownMembers')}>
    ${left.map(item)}
  </ul>`;
}

/** A suggestion without a path is for the same object as the member. */
const besideMember = (name: string, member: string) =>
  name.includes('.') ? name : member.slice(0, member.lastIndexOf('.') + 1) + name;
