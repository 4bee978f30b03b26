import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { COMPONENT } from '../../stand-in/discord/kinds.ts';
import type { Component } from '../../stand-in/discord/schemas.ts';
import type { Form, Value } from '../web/protocol.ts';
import { viewpointOf } from './address.ts';
import { readFile, send, useClient } from './client.ts';
import { Markdown } from './markdown.tsx';
import { OptionGroup } from './option-group.tsx';
import { defaultsOf, Select } from './select.tsx';

const PARAGRAPH_STYLE = 2;

interface InputProps {
  input: Component;
  label: string;
  values: Value[] | undefined;
  onChange(values: Value[]): void;
}

function Input({ input, label, values, onChange }: InputProps): VNode {
  const id = input.custom_id ?? '';
  const required = input.required ?? true;
  if (input.type === COMPONENT.textInput) {
    const shared = {
      id,
      required,
      value: String(values?.[0] ?? input.value ?? ''),
      placeholder: input.placeholder ?? '',
      minLength: input.min_length ?? 0,
      maxLength: input.max_length ?? 4000,
      autocomplete: 'off',
      onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onChange([currentTarget.value]),
    };
    return input.style === PARAGRAPH_STYLE ? (
      <textarea rows={3} {...shared} />
    ) : (
      <input type="text" {...shared} />
    );
  }
  if (input.type === COMPONENT.checkbox) {
    const checked = Boolean(values?.[0] ?? input.default);
    return <input id={id} type="checkbox" checked={checked} onChange={() => onChange([!checked])} />;
  }
  if (input.type === COMPONENT.fileUpload) {
    const read = (files: FileList | null): void =>
      void Promise.all([...(files ?? [])].map(readFile)).then(onChange);
    return (
      <input id={id} type="file" required={required} onChange={(event) => read(event.currentTarget.files)} />
    );
  }
  const picked = values?.map(String) ?? defaultsOf(input);
  if (input.type === COMPONENT.checkboxGroup || input.type === COMPONENT.radioGroup) {
    return <OptionGroup group={input} label={label} values={picked} onPick={onChange} />;
  }
  return <Select select={input} values={picked} onPick={onChange} />;
}

/** A modal of the bot's. */
export function FormDialog({ form: { id, modal }, onClose }: { form: Form; onClose(): void }): VNode {
  const { screen } = useClient();
  const dialog = useRef<HTMLDialogElement>(null);
  const [values, setValues] = useState<Record<string, Value[]>>({});
  const [error, setError] = useState<string>();
  const [busy, setBusy] = useState(false);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  async function submit(): Promise<void> {
    setBusy(true);
    const result = await send(viewpointOf(screen), { kind: 'submit', formId: id, values });
    setBusy(false);
    setError(result.error);
    if (!result.error) onClose();
  }

  return (
    <dialog ref={dialog} aria-label={modal.title} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
      >
        <h2>{modal.title}</h2>
        {modal.components.map(({ label, description, content, component: input }) => {
          const key = input?.custom_id ?? '';
          if (!input) return <Markdown key={content} text={content ?? ''} />;
          return (
            <div key={key} class="labelled">
              <label for={key}>
                {label}
                {input.required === false && !label?.endsWith('(optional)') && <small> (optional)</small>}
              </label>
              {description && <small>{description}</small>}
              <Input
                input={input}
                label={label ?? ''}
                values={values[key]}
                onChange={(next) => setValues({ ...values, [key]: next })}
              />
            </div>
          );
        })}
        {error && (
          <p class="problem" role="alert">
            <Markdown text={error} />
          </p>
        )}
        <div class="row">
          <button type="button" class="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" class="button primary" disabled={busy}>
            Submit
          </button>
        </div>
      </form>
    </dialog>
  );
}
