import type { JSX } from "preact";
import { save } from "../../files/save.ts";
import type { Schedule } from "../../schedule/useSchedule.ts";
import type { Link } from "../../types.ts";
import { FileButton } from "../FileButton.tsx";
import { Rich } from "../Rich.tsx";
import { usePrograms } from "../services.ts";
import { Given } from "./Given.tsx";
import { MappingView } from "./MappingView.tsx";
import { ScheduleResults } from "./ScheduleResults.tsx";

interface Props {
  schedule: Schedule;
  dark: boolean;
  follow(link: Link): void;
}

/** A text box lays out all that it holds, so a long paste is kept as a file. */
const LONGEST_PASTE = 100_000;

function Source({ schedule }: Pick<Props, "schedule">): JSX.Element {
  const { order, change } = schedule;
  const { core, calculators } = usePrograms();
  const { source } = order;
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.length <= LONGEST_PASTE) return;
    event.preventDefault();
    change({ source: new File([text], "the pasted cells") });
  };
  const template = (): void =>
    save(
      `netflange-${order.calculator}-template.csv`,
      core.ask("template", { calculator: order.calculator, units: order.units }) ?? "",
    );
  return (
    <form class="inputs" aria-label="Table" onSubmit={(event) => event.preventDefault()}>
      <div class="fields">
        <label class="field wide">
          Each row is for
          <select
            name="calculator"
            value={order.calculator}
            onChange={(event) => change({ calculator: event.currentTarget.value })}
          >
            {calculators.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <label class="field wide">
          Units of results, and default units
          <select
            name="units"
            value={order.units}
            onChange={(event) => change({ units: event.currentTarget.value === "si" ? "si" : "us" })}
          >
            <option value="us">US</option>
            <option value="si">SI</option>
          </select>
        </label>
        <label class="field wide">
          Paste cells, with their header
          <textarea
            name="table"
            rows={8}
            spellcheck={false}
            placeholder={
              typeof source === "string"
                ? "Mark, Section, Grade, Bolt, Mu\nB1, W18X50, A992, 7/8, 252"
                : `The rows come from ${source.name}. Paste here to replace them.`
            }
            value={typeof source === "string" ? source : ""}
            onPaste={onPaste}
            onInput={(event) => change({ source: event.currentTarget.value })}
          />
        </label>
      </div>
      <div class="actions">
        <FileButton label="Choose a file" accept=".csv,.tsv,.txt,.xlsx" onFile={(file) => change({ source: file })} />
        <button type="button" onClick={template}>
          ↓ Template
        </button>
      </div>
      <p class="aside">
        Or drop a CSV, TSV or .xlsx file on the page: up to 200,000 rows and 50 MB. It never leaves this computer.
      </p>
      <Given key={order.calculator} schedule={schedule} />
    </form>
  );
}

function State({ schedule }: Pick<Props, "schedule">): JSX.Element {
  const { progress } = schedule;
  switch (progress?.kind) {
    case "running":
      return (
        <div class="player">
          <progress aria-label="Rows done" max={progress.total || 1} value={progress.done} />
          <span>{progress.total > 0 ? `${progress.done} of ${progress.total}` : "Reading"}</span>
          <button type="button" onClick={schedule.cancel}>
            Cancel
          </button>
        </div>
      );
    case "refused":
      return (
        <ul class="errors" aria-live="polite">
          <li>
            <Rich text={progress.message} />
          </li>
        </ul>
      );
    case "cancelled":
      return (
        <p>
          Cancelled.{" "}
          <button type="button" onClick={() => schedule.change({})}>
            Run it again
          </button>
        </p>
      );
    default:
      return (
        <p>
          Give a table with one member to a row. Its header names the inputs, and may give their units: Mu (kN·m).
          Tables from ETABS, SAP2000, RISA, STAAD, Robot, Revit and SAF are read as they are exported.
        </p>
      );
  }
}

export function ScheduleView({ schedule, dark, follow }: Props): JSX.Element {
  const { progress, run, order } = schedule;
  return (
    <>
      <Source schedule={schedule} />
      <div class="results">
        {schedule.reading && <MappingView schedule={schedule} reading={schedule.reading} />}
        {progress?.kind === "done" && run ? (
          <ScheduleResults run={run} calculator={order.calculator} {...progress} dark={dark} follow={follow} />
        ) : (
          <section class="card verdict" aria-label="Result">
            <h2>Schedule</h2>
            <State schedule={schedule} />
          </section>
        )}
      </div>
    </>
  );
}
