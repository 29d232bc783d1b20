import { useMemo, useRef, useState } from "preact/hooks";
import type { Calculation } from "../core/calls.ts";
import type { Calculator, Link, Result } from "../types.ts";
import { usePrograms } from "../ui/services.ts";
import { withTitleBlock } from "./carry.ts";
import { activeInputs, type Draft, opened, restated, withValues } from "./draft.ts";

export interface Editor {
  draft: Draft;
  edit(key: string, text: string): void;
  follow(link: Link): void;
  /** Takes another draft whole. */
  replace(draft: Draft): void;
}

/**
 * `step` is the key of the field that was edited, or empty for any other change. `complete` may add to an edit; an
 * embedded calculator has none, since its host has chosen the other inputs and may hide them.
 */
export function useEditor(
  first: () => Draft,
  onChange?: (draft: Draft, step: string) => void,
  complete?: (before: Draft, edited: Draft, key: string) => Draft,
): Editor {
  const programs = usePrograms();
  const { core } = programs;
  const [draft, setDraft] = useState(first);
  // Several edits can arrive before the next render.
  const latest = useRef(draft);
  const commit = (next: Draft, step: string): void => {
    latest.current = next;
    setDraft(next);
    onChange?.(next, step);
  };
  return {
    draft,
    edit(key, text) {
      const now = latest.current;
      const edited = withValues(key === "units" ? restated(core, now, text) : now, { [key]: text });
      commit(complete?.(now, edited, key) ?? edited, key);
    },
    follow({ calculator, inputs }) {
      const now = latest.current;
      commit(
        calculator ? withTitleBlock(programs, now, opened(core, calculator, inputs)) : withValues(now, inputs),
        "",
      );
    },
    replace: (next) => commit(next, ""),
  };
}

export interface Calculated {
  calculator: Calculator | undefined;
  calculation: Calculation;
  result: Result;
}

/** While `early`, the result may lack what lies far below its verdict. */
export function useCalculated(draft: Draft, early = false): Calculated {
  const { core, calculators } = usePrograms();
  const asked = useMemo(() => {
    const calculator = calculators.find((c) => c.id === draft.calculator);
    return { calculator, calculation: { calculator: draft.calculator, inputs: activeInputs(draft, calculator) } };
  }, [calculators, draft]);
  const preview = useMemo(() => (early ? core.ask("preview", asked.calculation) : null), [core, asked, early]);
  return useMemo(
    () => ({ ...asked, result: preview ?? core.calculate({ ...asked.calculation, brief: true }) }),
    [core, asked, preview],
  );
}
