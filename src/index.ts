// Every export is a promise to keep: test/api.test.ts pins this list.

export { InputError } from "./base/errors.js";
export type { Point, Rect, Size } from "./base/geometry.js";
export { Diagram } from "./diagram/diagram.js";
export { toAnsi } from "./grid/ansi/ansi-text.js";
export type { ColorDepth } from "./grid/ansi/color-depth.js";
export { type Color, type ColorName, rgb } from "./grid/color.js";
export { Grid, type Pivot, type Spaces } from "./grid/grid.js";
export type { LinePen } from "./grid/line-glyphs.js";
export type { CellStyle, Style } from "./grid/style.js";
export { textWidth } from "./grid/text-width.js";
export { arrow } from "./primitives/arrow.js";
export { box, square } from "./primitives/box.js";
export { Canvas, type CanvasOptions } from "./primitives/canvas.js";
export { curve } from "./primitives/curve.js";
export { ellipse } from "./primitives/ellipse.js";
export { floodFill } from "./primitives/flood-fill.js";
export { line, polyline } from "./primitives/line.js";
export type { Pen, ShapeOptions } from "./primitives/pens/pen.js";
export { point } from "./primitives/point.js";
export { polygon } from "./primitives/polygon.js";
export { star } from "./primitives/star.js";
export { type Align, type TextOptions, text } from "./primitives/text.js";
export { triangle } from "./primitives/triangle.js";
export type { WriteOptions } from "./sprites/formats/format.js";
export type { ReadOptions } from "./sprites/formats/source.js";
export type { Format } from "./sprites/formats/table.js";
export { Playback } from "./sprites/playback.js";
export { loadSprite, parseSprite } from "./sprites/read.js";
export type { Frame, Range, Sprite } from "./sprites/sprite.js";
export { formatSprite } from "./sprites/write.js";
export {
  type FocusEvent,
  isClick,
  isFocus,
  isKeyPress,
  isKeyRelease,
  isMouse,
  isPaste,
  isResize,
  type KeyEvent,
  type MouseEvent,
  type PasteEvent,
  type ResizeEvent,
  type TerminalEvent,
} from "./terminal/input/events.js";
export { InputDecoder } from "./terminal/input/input-decoder.js";
export type { Cursor } from "./terminal/output/cursor.js";
export type { Modes } from "./terminal/output/modes.js";
export { Renderer } from "./terminal/output/renderer.js";
export { Terminal, type TerminalOptions } from "./terminal/terminal.js";

export { Dialog } from "./ui/dialog.js";
export { type ActionSpec, Keymap } from "./ui/keys/keymap.js";
export type { Constraint } from "./ui/layout.js";
export { type MarkupOptions, type MarkupResponse, MarkupView } from "./ui/markup/markup-view.js";
export type { State } from "./ui/markup/template.js";
export { CHANGED, type Outcome, route, UNCHANGED, UNUSED } from "./ui/outcome.js";
export { Popup } from "./ui/popup.js";
export { run } from "./ui/run.js";
export { View, type ViewOptions, type ViewResult } from "./ui/view.js";
export { type Value, Widget, type WidgetOptions } from "./ui/widget.js";
export { Block } from "./ui/widgets/block.js";
export { Button } from "./ui/widgets/button.js";
export { Checkbox } from "./ui/widgets/checkbox.js";
export { Label } from "./ui/widgets/label.js";
export { List } from "./ui/widgets/list.js";
export { Slider } from "./ui/widgets/slider.js";
export { SpriteView } from "./ui/widgets/sprite-view.js";
export { Stack } from "./ui/widgets/stack.js";
export { TextInput } from "./ui/widgets/text-input.js";
