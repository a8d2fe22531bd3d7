import { html } from 'lit';
import { t } from '../language/messages';

export const MAX_NAME_LENGTH = 200;

export const nameField = (name: string) => html`
  <label for="name">${t('lifecycle.name')}</label>
  <input
    id="name"
    name="name"
    required
    pattern=".*\\S.*"
    maxlength=${MAX_NAME_LENGTH}
    autocomplete="off"
    autofocus
    value=${name}
    @focus=${selectAll}
  />
`;

export const nameIn = (values: FormData) => String(values.get('name')).trim();

/** So that typing replaces the name. */
const selectAll = ({ target }: Event) => (target as HTMLInputElement).select();
