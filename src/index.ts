// Every export is a promise to keep: test/api.test.ts pins this list.

export { toAnsi } from "./primitives/ansi-text.js";
export { arrow } from "./primitives/arrow.js";
export { box, square } from "./primitives/box.js";
export { type Color, type ColorName, rgb } from "./primitives/color.js";
export type { ColorDepth } from "./primitives/color-depth.js";
export { ellipse } from "./primitives/ellipse.js";
export { InputError } from "./primitives/errors.js";
export { floodFill } from "./primitives/flood-fill.js";
export type { Point, Rect, Size } from "./primitives/geometry.js";
export { Grid, type Pivot, type Spaces } from "./primitives/grid.js";
export { line, polyline } from "./primitives/line.js";
export type { LinePen } from "./primitives/line-glyphs.js";
export type { Pen, ShapeOptions } from "./primitives/pen.js";
export { point } from "./primitives/point.js";
export type { CellStyle, Style } from "./primitives/style.js";
export { type Align, type TextOptions, text } from "./primitives/text.js";
export { textWidth } from "./primitives/text-width.js";
export { triangle } from "./primitives/triangle.js";

export type { Format } from "./sprites/formats.js";
export { Playback } from "./sprites/playback.js";
export { loadSprite, parseSprite, type ReadOptions } from "./sprites/read.js";
export type { Frame, Range, Sprite } from "./sprites/sprite.js";
export { formatSprite, type WriteOptions } from "./sprites/write.js";

export type { Cursor } from "./terminal/cursor.js";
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
} from "./terminal/events.js";
export { InputDecoder } from "./terminal/input-decoder.js";
export type { Modes } from "./terminal/modes.js";
export { Renderer } from "./terminal/renderer.js";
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
