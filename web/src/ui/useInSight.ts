import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { afterPaint } from "./afterPaint.ts";

/** Whether an element had more than its heading on the screen, when last seen. It asks for no layout, and causes no render. */
export function useInSight(holder: RefObject<Element | null>): RefObject<boolean> {
  const seen = useRef(true);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => {
        seen.current = entries.at(-1)?.isIntersecting ?? true;
      },
      { rootMargin: "-40px 0px" },
    );
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, [holder]);
  return seen;
}

/** The value to show: the latest while in sight, and otherwise a frame later. A `first` of null holds the first frame back too. */
export function useWhenSeen<T, First extends T | null>(value: T, inSight: RefObject<boolean>, first: First): T | First {
  const shown = useRef<T | First>(first);
  const [, redraw] = useState({});
  if (shown.current !== null && inSight.current) shown.current = value;
  useLayoutEffect(() => {
    if (shown.current === value) return;
    return afterPaint(() => {
      shown.current = value;
      redraw({});
    });
  }, [value]);
  return shown.current;
}
