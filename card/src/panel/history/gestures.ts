/** Zooming, panning and selecting a span of time, by mouse, finger and keyboard. */
import { DAY, type Span } from "./series";

/** The pixels beside a plot that its axis takes. */
export const MARGINS = { left: 44, right: 8 };
const NARROWEST = DAY;
/** A pointer that moves fewer pixels has only pointed. */
const SLOP = 6;

/** Return the span of a width that has a time at a share of its way, as near as the whole allows. */
export function framed(whole: Span, width: number, time: number, share: number): Span {
  const fitted = Math.min(Math.max(width, NARROWEST), whole[1] - whole[0]);
  const from = Math.min(Math.max(time - share * fitted, whole[0]), whole[1] - fitted);
  return [from, from + fitted];
}

export interface Viewport {
  readonly whole: Span;
  readonly view: Span;
  /** Whether a drag marks a period instead of moving the view. */
  readonly selecting: boolean;
  show(view: Span): void;
  point(time: number | undefined): void;
  /** Follow a drag; `done` is set at its end. */
  drag(span: Span | undefined, done: boolean): void;
}

export class Gestures {
  /** Where each pointer that is down went down, and where it is: as shares of the plot's width. */
  private readonly pointers = new Map<number, { from: number; at: number }>();
  private start: Span = [0, 0];
  private moved = false;

  constructor(private readonly port: Viewport) {}

  zoom(factor: number, share = 0.5): void {
    const { view, whole } = this.port;
    this.port.show(framed(whole, (view[1] - view[0]) * factor, timeAt(view, share), share));
  }

  handleEvent(event: Event): void {
    if (event instanceof KeyboardEvent) this.key(event);
    else if (event instanceof WheelEvent) this.wheel(event);
    else if (event.type === "pointerdown") this.down(event as PointerEvent);
    else if (event.type === "pointermove") this.move(event as PointerEvent);
    else if (event.type !== "pointerleave") this.up(event as PointerEvent);
    else if ((event as PointerEvent).pointerType === "mouse") this.port.point(undefined);
  }

  private down(event: PointerEvent): void {
    if (event.button) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const at = shareOf(event);
    this.moved = this.pointers.size > 0;
    this.pointers.set(event.pointerId, { from: at, at });
    this.restart();
    this.port.point(timeAt(this.start, at));
  }

  private move(event: PointerEvent): void {
    const { port, start } = this;
    const at = shareOf(event);
    const pointer = this.pointers.get(event.pointerId);
    if (!pointer) return port.point(timeAt(port.view, at));
    pointer.at = at;
    this.moved ||= Math.abs(at - pointer.from) * widthOf(event) > SLOP;
    if (!this.moved) return;
    const width = start[1] - start[0];
    const [a, b] = [...this.pointers.values()];
    if (a && b) {
      const factor =
        Math.max(Math.abs(a.from - b.from), 0.02) / Math.max(Math.abs(a.at - b.at), 0.02);
      port.drag(undefined, false);
      port.show(
        framed(port.whole, width * factor, timeAt(start, (a.from + b.from) / 2), (a.at + b.at) / 2),
      );
    } else if (this.marks(event)) {
      port.drag(this.dragged(pointer), false);
    } else {
      port.show(framed(port.whole, width, timeAt(start, pointer.from), at));
    }
    port.point(b ? undefined : timeAt(port.view, at));
  }

  private up(event: PointerEvent): void {
    const pointer = this.pointers.get(event.pointerId);
    if (!pointer) return;
    this.pointers.delete(event.pointerId);
    const marked = event.type === "pointerup" && !this.pointers.size && this.marks(event);
    const far = Math.abs(pointer.at - pointer.from) * widthOf(event) > SLOP;
    this.port.drag(marked && far ? this.dragged(pointer) : undefined, true);
    this.restart();
  }

  /** A finger that joins or leaves begins a new gesture from where things stand. */
  private restart(): void {
    this.start = this.port.view;
    for (const pointer of this.pointers.values()) pointer.from = pointer.at;
  }

  private marks({ pointerType, shiftKey }: PointerEvent): boolean {
    return this.port.selecting || (pointerType === "mouse" && !shiftKey);
  }

  private dragged({ from, at }: { from: number; at: number }): Span {
    return [timeAt(this.start, Math.min(from, at)), timeAt(this.start, Math.max(from, at))];
  }

  /** The bare wheel scrolls the page. A pinch on a touchpad comes as Ctrl and the wheel. */
  private wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoom(Math.exp(Math.min(Math.max(event.deltaY, -30), 30) / 100), shareOf(event));
  }

  private key(event: KeyboardEvent): void {
    const { view, whole } = this.port;
    const factor = { "+": 0.5, "=": 0.5, "-": 2 }[event.key];
    const share = { ArrowLeft: 0.25, ArrowRight: -0.25 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(factor || share)) return;
    event.preventDefault();
    if (factor) this.zoom(factor);
    else this.port.show(framed(whole, view[1] - view[0], view[0], share!));
    this.port.point(timeAt(this.port.view, 0.5));
  }
}

const timeAt = ([from, to]: Span, share: number): number => from + share * (to - from);

const widthOf = ({ currentTarget }: Event): number =>
  (currentTarget as Element).clientWidth - MARGINS.left - MARGINS.right;

function shareOf(event: MouseEvent): number {
  const { left } = (event.currentTarget as Element).getBoundingClientRect();
  return Math.min(Math.max((event.clientX - left - MARGINS.left) / widthOf(event), 0), 1);
}
