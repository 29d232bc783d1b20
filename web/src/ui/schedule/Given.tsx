import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Schedule } from "../../schedule/useSchedule.ts";
import type { Field } from "../../types.ts";
import { Rich } from "../Rich.tsx";
import { usePrograms } from "../services.ts";

/** What a program's table seldom has. */
const USUAL = ["steel", "bolt", "holes", "lb", "method"];

/** The inputs that are given once, for every row that has none. */
export function Given({ schedule: { order, change } }: { schedule: Schedule }): JSX.Element {
  const { core } = usePrograms();
  const { calculator, units, set = {} } = order;
  const [added, setAdded] = useState<string[]>([]);
  const fields = useMemo(
    () =>
      (core.ask("describe", { calculator })?.fields ?? []).filter(
        ({ key, type, hidden, group }) => key !== "units" && !hidden && type !== "line" && !group.startsWith("Figure"),
      ),
    [core, calculator],
  );
  const isShown = ({ key }: Field): boolean => USUAL.includes(key) || added.includes(key) || key in set;
  const control = ({ key, type, options, default: usual }: Field): JSX.Element => {
    const shared = {
      id: `given-${key}`,
      name: `given-${key}`,
      onChange: ({ currentTarget }: { currentTarget: { value: string } }) =>
        change({ set: { ...set, [key]: currentTarget.value } }),
    };
    // Text is taken when it is finished, since every change runs the whole table again.
    if (type !== "choice" && type !== "grade")
      return <input key={set[key]} {...shared} defaultValue={set[key] ?? ""} placeholder={usual} autocomplete="off" />;
    return (
      <select {...shared} value={set[key] ?? ""}>
        <option value="">Not given</option>
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    );
  };
  return (
    <fieldset>
      <legend>For rows that have none</legend>
      <div class="fields">
        {fields.filter(isShown).map((field) => (
          <div class="field" key={field.key}>
            <label for={`given-${field.key}`}>
              <Rich text={field.label} />
              {field.units[units]?.unit && <span class="unit"> ({field.units[units]?.unit})</span>}
            </label>
            {control(field)}
          </div>
        ))}
        <label class="field wide">
          <select
            aria-label="Give another input"
            value=""
            onChange={({ currentTarget }) => setAdded([...added, currentTarget.value])}
          >
            <option value="">Another input…</option>
            {fields
              .filter((field) => !isShown(field))
              .map(({ key, label }) => (
                <option key={key} value={key}>{`${label} (${key})`}</option>
              ))}
          </select>
        </label>
      </div>
    </fieldset>
  );
}
