import { drawingDialog } from "../editor/drawing-dialog";
import { understood } from "../editor/setting-values";
import { choiceName } from "../editor/words";
import { shapeSettings } from "../../src/widgets/shape/settings";

export const editor = drawingDialog({
  kind: "shape",
  schema: shapeSettings,
  ignoresValue: true,
  forNewNodes: { atStart: true },
  detail: ({ shape }) => choiceName("shape", understood(shapeSettings.shape, shape)),
  open(form) {
    form.follow((values) => {
      const shape = understood(shapeSettings.shape, values.shape);
      // A shape from the environment could be any of them.
      const mayBe = (...shapes: (typeof shape)[]): boolean => !shape || shapes.includes(shape);
      form.showFields({
        radius: mayBe("rectangle"),
        points: mayBe("line", "polygon", "pixels"),
        fill: mayBe("rectangle", "ellipse", "polygon"),
      });
    });
  },
});
