// Draws widgets as their nodes do, with no Node-RED.
const { canvasOf } = require("#src/display/configuration");
const { createBitmap } = require("#src/graphics/bitmap");
const { whole } = require("#src/graphics/geometry");
const { resolveModule } = require("#src/modules/profile");
const { paintOver, toBoxPixels } = require("#src/scene/box-pixels");
const { readSettings } = require("#src/values/settings");
const { drawBox } = require("#src/widgets/draw-box");
const { toArt } = require("./picture");

const panel = (module = "ssd1306-128x64", rotation = 0) =>
  canvasOf({ module: resolveModule({ module }), behaviour: { rotation } });

/** One box of one widget, which keeps its state from message to message. */
class TrialBox {
  constructor(kind, settings = {}, canvas = panel()) {
    this.widget = require(`#src/widgets/${kind}/widget`)[`${kind}Widget`];
    this.settings = readSettings(this.widget.settings, settings);
    this.sourceType = settings.propertyType;
    this.canvas = canvas;
  }

  send(payload, more = {}) {
    const { settings, canvas, sourceType } = this;
    const request = { owner: "", homeKey: "", field: "msg.payload", files: {}, overrides: {}, settings, canvas };
    const previousState = () => this.state;
    const drawn = drawBox(this.widget, {
      ...request,
      sourceType,
      value: payload,
      msg: { payload, ...more },
      previousState,
    });
    this.render = drawn.prepare();
    this.state = drawn.state;
    this.placement = drawn.placement;
    return this;
  }

  frame(elapsedMs = 0) {
    return this.render().at(elapsedMs);
  }

  picture(elapsedMs = 0, onto = createBitmap(this.canvas, this.canvas.format.planes)) {
    const { canvas } = this;
    const { layers } = toBoxPixels(this.frame(elapsedMs).layers, this.placement.rect, canvas);
    paintOver(onto, layers, whole(canvas), canvas.format);
    return onto;
  }

  art(elapsedMs) {
    return toArt(this.picture(elapsedMs));
  }
}

module.exports = { TrialBox, panel };
