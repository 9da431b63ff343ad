import type { Point } from "../../../src/graphics/geometry";

const SNAP_SCREEN_PIXELS = 6;
/** A hand that only clicks still moves a little. */
const CLICK_SCREEN_PIXELS = 3;

/** Follows a drag until it ends. `onMove` gets the distance, and how far to snap, in the panel's pixels. Alt turns snapping off. */
export function followPointer(
  holder: HTMLElement,
  down: PointerEvent,
  zoom: number,
  onMove: (distance: Point, reach: number) => void,
  onEnd: () => void,
): void {
  const listening = new AbortController();
  let isMoving = false;
  const follow = ({ clientX, clientY, altKey }: PointerEvent): void => {
    const [across, downward] = [clientX - down.clientX, clientY - down.clientY];
    isMoving ||= Math.hypot(across, downward) >= CLICK_SCREEN_PIXELS;
    if (isMoving) onMove([across / zoom, downward / zoom], altKey ? 0 : SNAP_SCREEN_PIXELS / zoom);
  };
  const finish = (): void => {
    listening.abort();
    onEnd();
  };
  holder.setPointerCapture(down.pointerId);
  holder.addEventListener("pointermove", follow, { signal: listening.signal });
  holder.addEventListener("lostpointercapture", finish, { signal: listening.signal });
}
