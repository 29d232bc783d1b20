/** The parts that a printed sheet and a report have in common. They need no DOM. */
import type { JSX } from "preact";
import { TITLE_KEYS, TITLES, type Titles } from "../project/project.ts";
import type { Result, Table } from "../types.ts";
import { Rich } from "../ui/Rich.tsx";
import { DataTable } from "../ui/result/DataTable.tsx";
import { VerdictView } from "../ui/result/Verdict.tsx";
import type { GivenGroup, PaperPicture } from "./given.ts";

export function TitleBlock({ titles }: { titles: Titles }): JSX.Element {
  return (
    <dl class="title-block">
      {TITLE_KEYS.map((key) => (
        <div key={key}>
          <dt>{TITLES[key]}</dt>
          <dd>{titles[key]}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Conclusion({ result }: { result: Result }): JSX.Element {
  return (
    <section class="verdict">
      {result.ok ? (
        <VerdictView report={result} />
      ) : (
        <h2>No result: {result.errors.map(({ field, message }) => `${field}${field && ": "}${message} `)}</h2>
      )}
    </section>
  );
}

export function Given({ groups }: { groups: GivenGroup[] }): JSX.Element {
  return (
    <section>
      <h2>Inputs</h2>
      <div class="given">
        {groups.map(({ title, inputs }) => (
          <section key={title}>
            {title && <h3>{title}</h3>}
            <dl>
              {inputs.map(({ key, label, text, typed }) => (
                <div key={key}>
                  <dt>
                    <Rich text={label} />
                  </dt>
                  <dd>{typed ? text : <i>{text}</i>}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p class="aside">Values in italics are defaults, or follow from the others.</p>
    </section>
  );
}

export function Vector({ picture }: { picture: PaperPicture }): JSX.Element {
  return (
    <figure class={picture.whole ? undefined : "drawing"}>
      <h2>
        <Rich text={picture.title} />
      </h2>
      {/* The core writes this SVG and escapes every text in it */}
      <div class="svg" aria-hidden="true" dangerouslySetInnerHTML={{ __html: picture.svg }} />
      <figcaption class="aside">
        <Rich text={picture.caption} />
      </figcaption>
    </figure>
  );
}

export function Tabled({ table }: { table: Table }): JSX.Element {
  return (
    <section class="tabled">
      <h2>
        <Rich text={table.title} />
      </h2>
      {/* Only a plain table repeats its headings on each page. */}
      <DataTable table={table} follow={() => {}} beneath={[]} />
    </section>
  );
}
