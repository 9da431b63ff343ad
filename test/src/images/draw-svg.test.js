const assert = require("node:assert/strict");
const { join } = require("node:path");
const { GREY } = require("#src/graphics/pixel-format");
const { litBounds } = require("#src/graphics/bitmap");
const { PICTURES, draw, forgedPng, refusal, render, toPng } = require("#test/images");
const { assertPicture, fromArt, toArt } = require("#test/picture");

const svg = (content, root = 'viewBox="0 0 2 1"') => `<svg ${root}>${content}</svg>`;
const LEFT_HALF = '<rect width="1" height="1" fill="white"/>';
const image = (href) => `<image width="2" height="1" image-rendering="optimizeSpeed" xlink:href="${href}"/>`;
const dataUrl = (bytes) => `data:image/png;base64,${bytes.toString("base64")}`;

describe("SVG", () => {
  const body = svg(`<title>é</title>${LEFT_HALF}`, 'xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"');
  const doctype = '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">';
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${body}`;
  const forms = {
    "no namespace": svg(LEFT_HALF),
    "a blank line, a prolog and a doctype": `\n<?xml version="1.0"?>\n${doctype}\n${body}`,
    "a long comment that mentions <svg>": Buffer.from(`\ufeff<!--<svg>${"é".repeat(5000)} -->${svg(LEFT_HALF)}`),
    "UTF-16, little-endian": Buffer.from(`\ufeff${declared("UTF-16")}`, "utf16le"),
    "UTF-16, big-endian": Buffer.from(`\ufeff${declared("UTF-16")}`, "utf16le").swap16(),
    "Latin-1": Buffer.from(declared("ISO-8859-1"), "latin1"),
    "a width but no height": svg(LEFT_HALF, 'width="30mm" viewBox="0 0 2 1"'),
    "a height but no width": svg(LEFT_HALF, "height='30' viewBox='0,0,2,1'"),
    "a size in percent": svg(LEFT_HALF, 'width="100%" height="100%" viewBox="0 0 2 1"'),
    "a huge size": svg(LEFT_HALF, 'width="2000000" height="1000000" viewBox="0 0 2 1"'),
    "a size below a pixel": svg('<rect width=".2" height=".2" fill="white"/>', 'viewBox="0 0 .4 .2"'),
    "a style sheet": svg('<style>.lit { fill: white }</style><rect class="lit" width="1" height="1"/>'),
  };
  for (const [form, value] of Object.entries(forms)) {
    it(`grows to its box with ${form}`, async () => assertPicture(await draw(value, 4, 2), "##11 ##11"));
  }

  it("follows the other fits", async () => {
    assertPicture(await draw(svg(LEFT_HALF), 4, 3, { fit: "none" }), "1111 1#11 1111");
    assertPicture(await draw(svg(LEFT_HALF), 2, 3, { fit: "stretch" }), "#1 #1 #1");
    assertPicture(await draw(svg(LEFT_HALF), 3, 2, { fit: "cover", align: "right" }), "#11 #11");
  });

  it("is black unless it says otherwise, and invert lights it", async () => {
    const logo = svg('<rect width="1" height="1"/>');
    assertPicture(await draw(logo, 2, 1), ".1");
    assertPicture(await draw(logo, 2, 1, { invert: true }), "#1");
  });

  it("keeps the grey of what is partly transparent", async () => {
    const veil = svg('<rect width="2" height="1" fill="white" opacity="0.4"/>');
    assertPicture(await draw(veil, 4, 2, { format: GREY, ground: 0 }), "6666 6666");
  });

  it("keeps a translucent group that is mostly outside the box", async () => {
    const strip = svg('<rect width="400" height="2" fill="white" opacity="0.4"/>', 'viewBox="0 0 400 2"');
    assertPicture(await draw(strip, 4, 2, { format: GREY, ground: 0, fit: "cover", align: "right" }), "6666 6666");
  });

  it("refuses to be drawn larger than the limit", async () => {
    await assert.rejects(
      render(svg("", 'width="9000" height="9000"'), 4, 2, { fit: "none" }),
      refusal(/25 megapixels/),
    );
  });

  it("draws text in any family, and in bold", async () => {
    const text = (style) =>
      draw(svg(`<text y="20" font-size="20" fill="white" ${style}>HΩЖ°</text>`, 'viewBox="0 0 90 24"'), 90, 24, {
        ground: 0,
      });
    for (const family of ["", "serif", "Arial", "monospace"]) {
      // DejaVu's capitals are 0.73 of the font size high, and the degree sign a little higher.
      const { height } = litBounds(await text(family && `font-family="${family}"`));
      assert.ok(height >= 14 && height <= 16, `${family} is ${height} high`);
    }
    const ink = async (style) => toArt(await text(style)).split("#").length;
    assert.ok((await ink('font-weight="bold"')) > 1.3 * (await ink("")));
  });

  it("reads text in the code page that it declares", async () => {
    const letter = (text) => svg(`<text y="16" font-size="16" fill="white">${text}</text>`, 'viewBox="0 0 20 20"');
    const cyrillic = Buffer.from(`<?xml version="1.0" encoding="windows-1251"?>${letter("\xc6")}`, "latin1");
    assert.deepEqual(await draw(cyrillic, 20, 20), await draw(letter("Ж"), 20, 20));
  });

  it("draws a picture that it holds", async () => {
    assertPicture(await draw(svg(image(dataUrl(toPng(fromArt("#."))))), 2, 1), "#.");
  });

  it("reads no other file", async () => {
    const path = join(PICTURES, "blocks-rgb.png");
    for (const href of [path, `file://${path}`, "blocks-rgb.png"])
      assertPicture(await draw(svg(image(href)), 2, 1), "11");
    const entity = `<!DOCTYPE svg [<!ENTITY file SYSTEM "${path}">]>${svg("<text>&file;</text>")}`;
    await assert.rejects(render(entity, 2, 1), refusal(/an SVG that cannot be read/));
  });

  it("refuses a picture inside it that is past the limit", async () => {
    await assert.rejects(render(svg(image(dataUrl(forgedPng(20_000, 20_000, 1)))), 2, 1), refusal(/25 megapixels/));
  });

  it("says where it is malformed, or that it is cut short", async () => {
    await assert.rejects(render(svg("<g>"), 2, 1), refusal(/^payload is an SVG that cannot be read \(.* at 1:\d+\)/));
    await assert.rejects(render(body.slice(0, -6), 2, 1), refusal(/an SVG that is cut short/));
  });
});
