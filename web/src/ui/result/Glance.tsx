import type { JSX } from "preact";
import type { Item } from "../../project/project.ts";
import type { Result } from "../../types.ts";
import { Rich } from "../Rich.tsx";
import { Badge } from "./Badge.tsx";
import { Status } from "./Verdict.tsx";

function Gist({ result }: { result: Result }): JSX.Element {
  if (!result.ok) return <span>No result: an input needs attention</span>;
  const { headline } = result.verdict;
  const shown = headline.find(({ key }) => key === "utilization") ?? headline[0];
  return (
    <>
      <span>
        <Rich text={shown?.label ?? ""} /> <b>{shown?.text}</b>
      </span>
      <Status report={result} />
    </>
  );
}

/** On a narrow screen the form lies far below the verdict, so its gist stays in sight: of all load cases, if there are several. */
export function Glance({ result, item }: { result: Result; item?: Item }): JSX.Element {
  return (
    <div class="glance" aria-hidden="true">
      {item && item.cases.length > 1 ? (
        <>
          <span>
            All {item.cases.length} load cases <b>{item.result?.figure}</b>
          </span>
          {item.result ? <Badge outcome={item.result} /> : "checking…"}
        </>
      ) : (
        <Gist result={result} />
      )}
    </div>
  );
}
