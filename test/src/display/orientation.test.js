const { Orienter, uprightSize } = require("#src/display/orientation");
const { assertPicture, fromArt } = require("#test/picture");

function orient(art, rotation, mirror, shift = [0, 0]) {
  const upright = fromArt(art);
  return new Orienter(uprightSize(upright, rotation), { rotation, mirror }, 1).apply(upright, [], shift).frame;
}

describe("orientation", () => {
  it("turns clockwise", () => {
    assertPicture(orient("123 456", 0, false), "123 456");
    assertPicture(orient("123 456", 90, false), "41 52 63");
    assertPicture(orient("123 456", 180, false), "654 321");
    assertPicture(orient("123 456", 270, false), "36 25 14");
  });

  it("mirrors left to right as the reader sees it, before turning", () => {
    assertPicture(orient("123 456", 0, true), "321 654");
    assertPicture(orient("123 456", 90, true), "63 52 41");
  });

  it("shifts right and down", () => assertPicture(orient("123 456", 0, false, [1, 1]), "... .12"));
});
