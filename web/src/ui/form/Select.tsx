import type { JSX } from "preact";
import type { Field } from "../../types.ts";
import type { Entry } from "./TextBox.tsx";

interface Props extends Entry {
  field: Field;
  /** Leaves out the options that are not chosen. */
  early: boolean;
}

export function Select({ field, early, text, placeholder, onText, attributes }: Props): JSX.Element {
  const value = text || (field.options.some((option) => option.value === placeholder) ? placeholder : field.default);
  const listed = early ? field.options.filter((option) => option.value === value) : field.options;
  const options = (group: string): JSX.Element[] =>
    listed
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ));
  const groups = new Set(listed.map((option) => option.group).filter(Boolean));
  // A link may hold a value that is no option. It stays in sight, with its error.
  const stray = value !== "" && !field.options.some((option) => option.value === value);
  return (
    <select {...attributes} value={value} onChange={(event) => onText(event.currentTarget.value)}>
      {stray && <option value={value}>{value}</option>}
      {options("")}
      {[...groups].map((group) => (
        <optgroup key={group} label={group}>
          {options(group)}
        </optgroup>
      ))}
      {field.default === "" && <option value="">Other or none</option>}
    </select>
  );
}
