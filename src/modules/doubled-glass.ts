import { catalogue } from "./catalogue";
import { type Module, columnWindow, lastLayout } from "./module";

/**
 * No command says that glass has two segments to a pixel. So custom code counts as being for such glass if it writes
 * to twice its width, or has no window and the size and remap of a listed module of that kind.
 */
export function withDoubledGlass(custom: Module): Module {
  const { controller, size, init } = custom;
  const listed = catalogue().find(
    (module) =>
      module.segmentsPerPixel === 2 &&
      module.controller === controller &&
      module.size.width === size.width &&
      module.size.height === size.height,
  );
  if (!listed) return custom;
  const window = columnWindow(controller, init);
  const isDoubled = window
    ? window.width === 2 * size.width
    : String(lastLayout(controller, init)) === String(lastLayout(controller, listed.init));
  return isDoubled ? { ...custom, segmentsPerPixel: 2, columnOffset: window?.left ?? listed.columnOffset } : custom;
}
