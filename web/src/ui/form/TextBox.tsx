import type { JSX } from "preact";
import { textOf } from "../../files/text.ts";

/** What every kind of control is given. */
export interface Entry {
  text: string;
  placeholder: string;
  onText(text: string): void;
  attributes: { id: string; name: string; "aria-invalid": boolean; "aria-describedby": string };
}

/** Numbers are typed as text too: 1-1/8, 22 mm and 3'-6" are all numbers here. */
export const PLAIN_TEXT = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false } as const;

export function TextBox({ text, placeholder, onText, attributes }: Entry): JSX.Element {
  return (
    <input
      {...PLAIN_TEXT}
      {...attributes}
      value={text}
      placeholder={placeholder}
      onInput={(event) => onText(event.currentTarget.value)}
    />
  );
}

/** A text file that is dropped on it takes the place of its text. */
export function TextArea({ text, onText, attributes }: Entry): JSX.Element {
  const onDrop = async (event: DragEvent): Promise<void> => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    const box = event.currentTarget as HTMLTextAreaElement;
    const dropped = textOf(new Uint8Array(await file.arrayBuffer()));
    box.setCustomValidity(
      dropped.includes("\0") ? `${file.name} is not text. Save it as CSV, or paste its cells.` : "",
    );
    if (box.reportValidity()) onText(dropped);
  };
  return (
    <textarea
      {...attributes}
      rows={5}
      onDrop={onDrop}
      spellcheck={false}
      value={text}
      onInput={(event) => onText(event.currentTarget.value)}
    />
  );
}
