import { still } from "../graphics/content";
import { whole } from "../graphics/geometry";
import { drawTestCard } from "../widgets/test-card";
import type { Canvas } from "./box";
import type { Drawing } from "./drawing";

/** The key and the owner of its box. */
export const TEST_CARD = "test card";

/** The card that the editor asks for, which covers everything for a while. */
export function testCard(canvas: Canvas, seconds: number): Drawing {
  const box = { key: TEST_CARD, owner: TEST_CARD, page: "", layer: Number.MAX_SAFE_INTEGER, rect: whole(canvas) };
  const look = { kind: "image", color: 255, background: 0, lifetimeMs: seconds * 1000, wake: true } as const;
  return { placement: { ...box, ...look }, render: () => still(drawTestCard(canvas, canvas.format)), memo: undefined };
}
