import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { edited, put } from "../../project/edits.ts";
import { checked } from "../../project/judge.ts";
import { calculationOf, type Item } from "../../project/project.ts";
import { useDesk } from "../../project/useProject.ts";
import { activeInputs, opened, restated } from "../../state/draft.ts";
import { withImplied } from "../../state/implied.ts";
import { useCalculated, useEditor } from "../../state/useEditor.ts";
import type { Link, Result } from "../../types.ts";
import { DraftNotice } from "../DraftNotice.tsx";
import { Form } from "../form/Form.tsx";
import { Glance } from "../result/Glance.tsx";
import { Results } from "../result/Results.tsx";
import { usePrograms } from "../services.ts";

interface Props {
  item: Item;
  /** The load case on screen. */
  index: number;
  dark: boolean;
  follow(link: Link): void;
  /** Is told of each item that this form makes. */
  onEdit(item: Item): void;
}

/** With more load cases than this, the others are run after the keystroke has been answered. */
const MOST_AT_ONCE = 20;

/** The form and the results of one load case. Every edit goes straight into the project. */
export function ItemEditor({ item, index, dark, follow, onEdit }: Props): JSX.Element {
  const programs = usePrograms();
  const { core, calculators } = programs;
  const { store } = useDesk();
  const whole = calculators.find(({ id }) => id === item.calculator);

  const own = useEditor(
    () => {
      const draft = opened(core, item.calculator, calculationOf(item, index).inputs);
      // What a calculation was given is the engineer's choice, which no other field may change.
      return { ...draft, chosen: Object.keys(draft.values) };
    },
    (draft, step) => {
      const current = store.get(item.id);
      if (typeof current !== "object") return;
      const was = activeInputs(restated(core, before.current, draft.values.units ?? ""), whole);
      const now = activeInputs(restated(core, draft, draft.values.units ?? ""), whole);
      const next = edited(core, current, index, was, now);
      before.current = draft;
      onEdit(next);
      const label = `editing ${item.mark}`;
      put(
        store,
        next.cases.length > MOST_AT_ONCE ? next : checked(core, next),
        label,
        step && `${item.id} ${index} ${step}`,
      );
    },
    withImplied.bind(null, programs),
  );
  const before = useRef(own.draft);
  // A link to a whole other calculation opens outside the project.
  const editor = { ...own, follow: (link: Link) => (link.calculator ? follow(link) : own.follow(link)) };
  const calculated = useCalculated(own.draft);
  const calculator = useMemo(
    () => whole && { ...whole, fields: whole.fields.filter(({ type }) => type !== "line") },
    [whole],
  );
  const fault = item.cases[index]?.fault;
  const result: Result = fault ? { ok: false, errors: [{ field: "", message: fault }] } : calculated.result;
  return (
    <>
      <DraftNotice editor={own} />
      <main class="work calculator">
        {calculator && <Form calculator={calculator} editor={editor} result={calculated.result} />}
        <Results {...calculated} result={result} editor={editor} dark={dark} />
        <Glance result={result} item={item} />
      </main>
    </>
  );
}
