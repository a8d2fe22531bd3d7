import { html } from 'lit';
import { t } from '../language/messages';

export const nameField = (name: string) => html`
  <label for="name">${t('lifecycle.name')}</label>
  <input
    id="name"
    name="name"
    required
    pattern=".*\\S.*"
    maxlength="200"
    autocomplete="off"
    autofocus
    value=${name}
  />
`;

export const nameIn = (values: FormData) => String(values.get('name')).trim();
