import { still } from "../graphics/content";
import { whole } from "../graphics/geometry";
import type { BoxUpdate, Canvas } from "../scene/placement";
import { drawTestCard } from "../widgets/image/test-card";

/** The key and the owner of its box. */
export const TEST_CARD = "test card";

/** The card that the editor asks for, which covers everything for a while. */
export function testCard(canvas: Canvas, seconds: number): BoxUpdate {
  const stacking = { layer: Number.MAX_SAFE_INTEGER, rank: 0 };
  return {
    placement: { key: TEST_CARD, owner: TEST_CARD, page: "", ...stacking, rect: whole(canvas), wake: true },
    render: () => still(drawTestCard(canvas, canvas.format)),
    order: 0,
    endsAt: performance.now() + seconds * 1000,
  };
}
