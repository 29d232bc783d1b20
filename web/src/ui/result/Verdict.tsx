import { type ComponentChildren, Fragment, type JSX } from "preact";
import type { Message, Report } from "../../types.ts";
import { Rich } from "../Rich.tsx";
import { Badge } from "./Badge.tsx";

export function Status({ report: { verdict, warnings } }: { report: Report }): JSX.Element | null {
  return verdict.status === "none" ? null : <Badge outcome={{ status: verdict.status, warnings: warnings.length }} />;
}

export function Warnings({ warnings }: { warnings: Message[] }): JSX.Element | null {
  if (warnings.length === 0) return null;
  return (
    <ul class="warnings" aria-label="Warnings">
      {warnings.map(({ message }) => (
        <li key={message}>
          <Rich text={message} />
        </li>
      ))}
    </ul>
  );
}

/** A phrase as short as this stays on one line, so that no number is parted from its name or its unit. */
const SHORT = 32;
/** More phrases than this are set smaller, to leave the figure near the verdict. */
const MANY = 8;

/** What the status was judged against, or what it takes for granted. */
function Basis({ label, phrases }: { label: string; phrases: string[] }): JSX.Element | null {
  if (!phrases[0]) return null;
  return (
    <p class={phrases.length > MANY ? "basis long" : "basis"} data-basis={label.toLowerCase()}>
      <b>{label}:</b>
      {phrases.map((phrase, i) => (
        <Fragment key={i}>
          {" "}
          <span class={phrase.length <= SHORT ? "unbroken" : undefined}>
            <Rich text={phrase + (i < phrases.length - 1 ? ";" : ".")} />
          </span>
        </Fragment>
      ))}
    </p>
  );
}

export function VerdictView({ report, children }: { report: Report; children?: ComponentChildren }): JSX.Element {
  const { verdict, warnings } = report;
  return (
    <>
      <div class="subject">
        <h2>
          <Rich text={verdict.subject} />
        </h2>
        <Status report={report} />
      </div>
      <dl class="headline" aria-live="polite">
        {verdict.headline.map(({ key, label, text }) => (
          <div key={key}>
            <dt>
              <Rich text={label} />
            </dt>
            <dd data-result={key}>{text}</dd>
          </div>
        ))}
      </dl>
      <p>
        <Rich text={verdict.summary} />
      </p>
      {children}
      <Basis label="Demand" phrases={verdict.demand.split("; ")} />
      <Basis label="Assumed" phrases={verdict.assumptions} />
      <Warnings warnings={warnings} />
      <p class="aside">
        <Rich text={verdict.not_checked} />
      </p>
    </>
  );
}
