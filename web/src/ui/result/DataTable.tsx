import { Fragment, type JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Link, Row, Table } from "../../types.ts";
import { FocusContext } from "../figure/focus.ts";
import { Rich } from "../Rich.tsx";

/** What the core writes in a cell that has no value. */
const NONE = "–";

/** A cell as short as the first never wraps, so that no name or clause is parted at its hyphen. One longer than the second is a sentence. */
const [SHORT, LONG] = [14, 24];

/** A last column of sentences finds no room beside many others. */
function crowdedOut({ columns, rows }: Table): number[] {
  const last = columns.length - 1;
  const sentences = rows.some(
    ({ cells, links }) => (cells[last]?.length ?? 0) > LONG && !links.some((l) => l.cell === last),
  );
  return last >= 7 && sentences ? [last] : [];
}

interface Props {
  table: Table;
  follow(link: Link): void;
  /** Makes the headings sort. The rows come sorted. */
  sort?: { column: number; reversed: boolean; sortable: number; by(column: number): void };
  /** The columns whose cells stand on lines of their own under each row, where no scrolling can hide them. */
  beneath?: number[];
}

function Text({ text, verbatim }: { text: string; verbatim: boolean | undefined }): JSX.Element {
  return verbatim ? <span>{text}</span> : <Rich text={text} />;
}

function Heading({ table, sort, beneath, index }: Omit<Props, "follow"> & { index: number }): JSX.Element {
  const { title = "", numeric, verbatim } = table.columns[index] ?? {};
  if (beneath?.includes(index)) {
    return (
      <th scope="col" class="beneath">
        {title}
      </th>
    );
  }
  const [, name = title, unit] = (numeric && /^(.+ )(\([^()]+\))$/.exec(title)) || [];
  const text = (
    <>
      <Text text={name} verbatim={verbatim} />
      {unit && (
        <span class="unbroken">
          <Text text={unit} verbatim={verbatim} />
        </span>
      )}
    </>
  );
  const direction = sort?.reversed ? "descending" : "ascending";
  return (
    <th scope="col" class={numeric ? "number" : undefined} aria-sort={sort?.column === index ? direction : undefined}>
      {sort && index < sort.sortable ? (
        <button type="button" class="link" onClick={() => sort.by(index)}>
          {text}
        </button>
      ) : (
        text
      )}
    </th>
  );
}

function Cells({ table, follow, beneath, row }: Props & { row: Row }): JSX.Element {
  const { drawn, point } = useContext(FocusContext);
  const pointing = drawn.includes(row.check);
  const show = (): void => point(row.check);
  const hide = (): void => point("");
  return (
    <tr class={row.mark || undefined} {...(pointing && { onMouseEnter: show, onMouseLeave: hide })}>
      {row.cells.map((cell, i) => {
        const link = row.links.find((l) => l.cell === i)?.link;
        const text = <Text text={cell} verbatim={table.columns[i]?.verbatim} />;
        if (beneath?.includes(i)) {
          return (
            <td key={i} class="beneath" data-title={table.columns[i]?.title}>
              {cell !== "" && cell !== NONE && text}
            </td>
          );
        }
        const prose = cell.length > LONG ? "prose" : cell.length <= SHORT ? "unbroken" : undefined;
        if (pointing && i === 0) {
          return (
            <td key={i} class={prose}>
              <button
                type="button"
                class="pointer"
                title="Show it in the drawing"
                onFocus={show}
                onClick={show}
                onBlur={hide}
              >
                {text}
              </button>
            </td>
          );
        }
        return (
          <td key={i} class={table.columns[i]?.numeric ? "number" : prose}>
            {link ? (
              <button type="button" class="link" onClick={() => follow(link)}>
                {text}
              </button>
            ) : (
              text
            )}
          </td>
        );
      })}
    </tr>
  );
}

export function DataTable({ table, follow, sort, beneath = crowdedOut(table) }: Props): JSX.Element {
  const tiers = beneath.length > 0 && {
    class: "tiered",
    style: { "--columns": table.columns.length - beneath.length },
  };
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <section class="scroller" tabIndex={0} aria-label={`Table: ${table.title}`}>
        <table data-table={table.id} {...tiers}>
          <thead>
            <tr>
              {table.columns.map((_, i) => (
                <Heading key={i} table={table} sort={sort} beneath={beneath} index={i} />
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row, i) => (
              <Fragment key={i}>
                {row.group !== (table.rows[i - 1]?.group ?? "") && (
                  <tr>
                    <th scope="colgroup" colSpan={table.columns.length}>
                      {row.group}
                    </th>
                  </tr>
                )}
                <Cells table={table} follow={follow} beneath={beneath} row={row} />
              </Fragment>
            ))}
          </tbody>
        </table>
      </section>
      {table.caption && (
        <p class="aside">
          <Rich text={table.caption} />
        </p>
      )}
    </>
  );
}
