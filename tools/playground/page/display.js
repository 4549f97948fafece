// The view of the app's display.

// The paper, the ink, the fainter ink and the accent, as red, green, blue and opacity.
const PALETTE = [
  [0xfb, 0xfa, 0xf5, 0xff],
  [0x14, 0x18, 0x1f, 0xff],
  [0x6b, 0x75, 0x85, 0xff],
  [0xc8, 0x37, 0x2d, 0xff],
];

/** Paint a frame, which holds an index into the palette for each pixel. */
export function paint(canvas, pixels) {
  const image = new ImageData(canvas.width, canvas.height);
  pixels.forEach((colour, index) => image.data.set(PALETTE[colour], 4 * index));
  canvas.getContext("2d").putImageData(image, 0, 0);
}
