import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { PROJECT, SCHEDULE } from "../state/useAddress.ts";
import type { Calculator } from "../types.ts";
import { Rich } from "./Rich.tsx";
import { usePrograms } from "./services.ts";

interface Props {
  current: string;
  dark: boolean;
  /** Leaves the menus empty. */
  early: boolean;
  onDark(dark: boolean): void;
}

type Entry = Pick<Calculator, "id" | "title" | "summary" | "menu">;

const VIEWS: Entry[] = [
  {
    id: PROJECT,
    title: "Project and report",
    menu: "Project",
    summary: "Marked calculations, kept together and printed as one.",
  },
  {
    id: SCHEDULE,
    title: "Schedule",
    menu: "Project",
    summary: "Many members at once, from a table or an analysis program.",
  },
];

/** The two figures that most visits are for. */
const SHORTCUTS = { beam: "Beam", cyclic: "Tee hysteresis" };

/** Closes the open menu on Escape, and when a click or the focus goes elsewhere. */
function useClosing(nav: { current: HTMLElement | null }): void {
  useEffect(() => {
    const listening = new AbortController();
    const close = (event: Event): void => {
      const dismissed = event instanceof KeyboardEvent && event.key === "Escape";
      if (event.type === "keydown" && !dismissed) return;
      for (const menu of nav.current?.querySelectorAll<HTMLDetailsElement>("details[open]") ?? []) {
        if (!dismissed && event.composedPath().includes(menu)) continue;
        menu.open = false;
        if (dismissed) menu.querySelector("summary")?.focus();
      }
    };
    for (const type of ["keydown", "pointerdown", "focusin"]) addEventListener(type, close, listening);
    return () => listening.abort();
  }, [nav]);
}

export function Header({ current, dark, early, onDark }: Props): JSX.Element {
  const entries = [...usePrograms().calculators, ...VIEWS];
  const nav = useRef<HTMLElement>(null);
  useClosing(nav);
  const title = entries.find(({ id }) => id === current)?.title;
  useEffect(() => {
    document.title = title ? `${title} · NetFlange` : "NetFlange";
  }, [title]);
  const link = ({ id, title, summary }: Entry): JSX.Element => (
    <a
      key={id}
      href={`#${id}`}
      aria-current={id === current ? "page" : undefined}
      onClick={(event) => event.currentTarget.closest("details")?.removeAttribute("open")}
    >
      <b>{title}</b> <Rich text={summary} />
    </a>
  );
  return (
    <header class="masthead">
      <h1>NetFlange</h1>
      <nav aria-label="Calculators" ref={nav}>
        {[...new Set(entries.map(({ menu }) => menu))].map((menu) => (
          <details key={menu} class="menu" name="menu">
            <summary>{menu}</summary>
            <div>{early || entries.filter((entry) => entry.menu === menu).map(link)}</div>
          </details>
        ))}
      </nav>
      <div class="shortcuts">
        {Object.entries(SHORTCUTS).map(([id, text]) => (
          <a key={id} href={`#${id}`}>
            {text}
          </a>
        ))}
      </div>
      <button type="button" aria-label={dark ? "Light theme" : "Dark theme"} onClick={() => onDark(!dark)}>
        {dark ? "Light" : "Dark"}
      </button>
    </header>
  );
}
