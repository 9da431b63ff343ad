const jsQR = require("jsqr");

/** What an independent decoder reads in a bitmap. */
function scanQr({ width, height, data }) {
  const zoom = 4;
  const greyAt = (pixel) =>
    data[Math.floor(pixel / (width * zoom) / zoom) * width + Math.floor((pixel % (width * zoom)) / zoom)];
  const rgba = Uint8ClampedArray.from({ length: data.length * zoom * zoom * 4 }, (_, at) => greyAt(at >> 2));
  return jsQR(rgba, width * zoom, height * zoom, { inversionAttempts: "dontInvert" })?.data;
}

module.exports = { scanQr };
