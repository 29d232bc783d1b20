import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { FigureOf, Picture, View, Window } from "../../core/calls.ts";
import type { Figure } from "../../types.ts";
import { afterPaint } from "../afterPaint.ts";
import { usePrograms } from "../services.ts";
import { useInSight, useWhenSeen } from "../useInSight.ts";
import { useMedia } from "../useMedia.ts";
import { useFocusOn } from "./focus.ts";

interface Surface {
  holder: RefObject<HTMLElement | null>;
  canvas: RefObject<HTMLCanvasElement | null>;
  view: View;
  picture: Picture | null;
}

function useWidth(holder: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = holder.current;
    if (!element) return;
    const measure = (): void => setWidth(element.clientWidth);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [holder]);
  return width;
}

/** Lays a figure out for the room it has and, once the canvas is live, paints a chart before the browser does. */
export function usePicture(figure: Figure, source: FigureOf, dark: boolean, window: Window | null): Surface {
  const { core, painter } = usePrograms();
  const holder = useRef<HTMLElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const width = useWidth(holder);
  const chart = figure.kind === "chart";
  const focus = useFocusOn(figure);

  const [, changed] = useState({});
  useEffect(() => (chart ? painter.watch(() => changed({})) : undefined), [chart, painter]);
  const live = chart && painter.live;
  const scale = devicePixelRatio;
  useMedia(`(resolution: ${scale}dppx)`);

  const view = useMemo(() => {
    const height = chart ? Math.round(Math.min(Math.max(0.6 * width, 300), 440)) : 340;
    return { width, height, dark, window, focus };
  }, [chart, width, dark, window, focus]);
  const inSight = useInSight(holder);
  const shown = useWhenSeen(source, inSight, source);
  const picture = useMemo(
    () => (view.width > 0 ? core.ask("picture", { ...shown, view, canvas: live }) : null),
    [core, shown, view, live],
  );
  // The canvas works on it while the rest of the page is rendered.
  useMemo(() => picture?.marks && inSight.current && painter.prepare(picture, scale), [painter, picture, scale]);
  useLayoutEffect(() => {
    const paint = (): void => {
      if (picture?.marks && canvas.current) painter.paint(picture, scale, canvas.current);
    };
    return inSight.current ? paint() : afterPaint(paint);
  }, [painter, picture, scale]);

  return { holder, canvas, view, picture };
}
