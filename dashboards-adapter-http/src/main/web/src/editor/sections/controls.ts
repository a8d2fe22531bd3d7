import { html, nothing } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { ChevronRight, Plus } from 'lucide';
import type { Field } from '../../api/field';
import { icon } from '../../ui/icon';
import { chosen, option } from '../../ui/select';
import { concerns } from '../analysis/config-problem';
import { sameName } from '../form/config-paths';
import type { FormContext } from './form-context';

export interface Choice {
  value: string;
  label: string;
}

export interface ChoiceGroup {
  label: string;
  choices: Choice[];
}

export interface Control {
  /** The path of the config member that it edits, by which it finds its problem. */
  id: string;
  label: string;
  /** For a control whose place says what it is. Screen readers still get the label. */
  hidesLabel?: boolean;
  hint?: string;
  required?: boolean;
  placeholder?: string;
}

export const fieldChoices = (fields: Field[]): Choice[] =>
  fields.map(({ name, label }) => ({ value: name, label }));

export const choicesOf = <Value extends string>(
  values: readonly Value[],
  label: (value: Value) => string,
): Choice[] => values.map((value) => ({ value, label: label(value) }));

/** The server's objection, if it is to one of these members. */
export function problemNote({ problem }: FormContext, ...members: string[]) {
  return problem && concerns(problem, ...members) ? note(problem.reason, `${members[0]}-note`) : nothing;
}

/** The server's objection to a list as a whole, and not to one of its entries. */
export const listProblemNote = (form: FormContext, member: string) =>
  form.problem?.member === member ? problemNote(form, member) : nothing;

export const note = (reason: string, id: string) =>
  html`<p id=${id} class="problem" role="alert">${reason}</p>`;

function labelled(form: FormContext, { id, label, hidesLabel, hint }: Control, input: unknown) {
  const hintNote = hint ? html`<small id="${id}-note" class="muted">${hint}</small>` : nothing;
  return html`<div class="field">
    <label for=${id} class=${hidesLabel ? 'visually-hidden' : ''}>${label}</label>
    ${input} ${concerns(form.problem, id) ? problemNote(form, id) : hintNote}
  </div>`;
}

const noteOf = ({ problem }: FormContext, { id, hint }: Control) =>
  ifDefined(hint || concerns(problem, id) ? `${id}-note` : undefined);

/** The placeholder names the choice of nothing. A stored value that is not on offer is shown as it is. */
export function selectField(
  form: FormContext,
  control: Control,
  choices: (Choice | ChoiceGroup)[],
  value: string | undefined,
  enter: (value: string | undefined) => void,
) {
  const all = choices.flatMap((each) => ('choices' in each ? each.choices : each));
  const offered =
    all.find((each) => each.value === value) ?? all.find((each) => value && sameName(each.value, value));
  const current = offered?.value ?? value ?? '';
  const item = (choice: Choice) => option(choice.value, choice.label, current);
  const group = ({ label, choices }: ChoiceGroup) =>
    choices.length === 0 ? nothing : html`<optgroup label=${label}>${choices.map(item)}</optgroup>`;
  return labelled(
    form,
    control,
    html`<select
      id=${control.id}
      class=${current === '' ? 'unset' : ''}
      ?required=${control.required}
      aria-invalid=${concerns(form.problem, control.id)}
      aria-describedby=${noteOf(form, control)}
      @change=${(event: Event) => enter(chosen(event) || undefined)}
    >
      ${control.placeholder === undefined ? nothing : option('', control.placeholder, current)}
      ${offered || current === '' ? nothing : option(current, current, current)}
      ${choices.map((each) => ('choices' in each ? group(each) : item(each)))}
    </select>`,
  );
}

interface TextControl extends Control {
  /** Takes the text only when the user has finished, for a name that other settings follow. */
  waitsForChange?: boolean;
}

export function textField(
  form: FormContext,
  control: TextControl,
  value: string | undefined,
  enter: (value: string | undefined) => void,
) {
  const take = (event: Event) => enter(chosen(event) || undefined);
  return labelled(
    form,
    control,
    html`<input
      id=${control.id}
      autocomplete="off"
      ?required=${control.required}
      placeholder=${ifDefined(control.placeholder)}
      aria-invalid=${concerns(form.problem, control.id)}
      aria-describedby=${noteOf(form, control)}
      .value=${value ?? ''}
      @input=${control.waitsForChange ? nothing : take}
      @change=${control.waitsForChange ? take : nothing}
    />`,
  );
}

interface NumberControl extends Control {
  min?: number;
  max?: number;
  isWhole?: boolean;
}

export function numberField(
  form: FormContext,
  control: NumberControl,
  value: number | undefined,
  enter: (value: number | undefined) => void,
) {
  // Not while it is typed in, which would turn a half-typed "0." into "0".
  const show = (input?: Element) => {
    if (input instanceof HTMLInputElement && !input.matches(':focus')) input.value = String(value ?? '');
  };
  return labelled(
    form,
    control,
    html`<input
      id=${control.id}
      type="number"
      step=${control.isWhole ? '1' : 'any'}
      min=${ifDefined(control.min)}
      max=${ifDefined(control.max)}
      ?required=${control.required}
      placeholder=${ifDefined(control.placeholder)}
      aria-invalid=${concerns(form.problem, control.id)}
      aria-describedby=${noteOf(form, control)}
      @input=${(event: Event) => enter(chosen(event) === '' ? undefined : Number(chosen(event)))}
      ${ref(show)}
    />`,
  );
}

export function flagField(
  form: FormContext,
  { id, label }: Control,
  value: boolean | undefined,
  enter: (value: boolean) => void,
) {
  return html`<label class="flag">
      <input
        id=${id}
        type="checkbox"
        .checked=${live(value === true)}
        @change=${() => enter(value !== true)}
      />${label}
    </label>
    ${problemNote(form, id)}`;
}

export const addButton = (id: string, label: string, click: (event: Event) => void) =>
  html`<button id=${id} type="button" class="add" @click=${click}>${icon(Plus)}${label}</button>`;

interface Fold {
  label: string;
  /** What is set inside, in a few words each. */
  summary: (string | false | undefined)[];
  /** It opens by itself when the server objects to one of these. */
  members: string[];
}

/** The browser cannot point at an invalid control that is folded away. */
const openOnInvalid = {
  capture: true,
  handleEvent: ({ currentTarget }: Event) => ((currentTarget as HTMLDetailsElement).open = true),
};

/** Controls that are folded away until they are wanted. */
export function fold({ problem }: FormContext, { label, summary, members }: Fold, content: unknown) {
  const reveal = (details?: Element) => {
    if (details instanceof HTMLDetailsElement && concerns(problem, ...members)) details.open = true;
  };
  return html`<details @invalid=${openOnInvalid} ${ref(reveal)}>
    <summary>
      ${icon(ChevronRight)}<span>${label}</span>
      <small class="muted one-line">${summary.filter(Boolean).join(' · ')}</small>
    </summary>
    <div class="stack">${content}</div>
  </details>`;
}
