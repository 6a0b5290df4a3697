// Every export is a promise to keep: test/api.test.ts pins this list.

export * from "./core.js";
export { type FoundDiagram, findDiagrams } from "./embedded/edit.js";
export type { WriteOptions } from "./sprites/formats/format.js";
export type { ReadOptions } from "./sprites/formats/source.js";
export type { Format } from "./sprites/formats/table.js";
export { Playback } from "./sprites/playback.js";
export { loadSprite, parseSprite, shippedSprite } from "./sprites/read.js";
export { fillSlots } from "./sprites/slots.js";
export type { Frame, Range, Sprite } from "./sprites/sprite.js";
export { formatSprite } from "./sprites/write.js";
export { type FrameOptions, runFrames, type Step } from "./terminal/frames.js";
export { InlineRegion } from "./terminal/inline-region.js";
export {
  type FocusEvent,
  isClick,
  isFocus,
  isKeyPress,
  isKeyRelease,
  isKeyRepeat,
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
export { Renderer, type RendererOptions } from "./terminal/output/renderer.js";
export { Terminal, type TerminalOptions } from "./terminal/terminal.js";
export { Dialog, type DialogOptions } from "./ui/dialog.js";
export { type ActionSpec, Keymap } from "./ui/keys/keymap.js";
export { loadKeymap } from "./ui/keys/keymap-file.js";
export type { Constraint } from "./ui/layout.js";
export { type MarkupOptions, type MarkupResponse, MarkupView } from "./ui/markup/markup-view.js";
export type { State } from "./ui/markup/template.js";
export { CHANGED, type Outcome, route, UNCHANGED, UNUSED } from "./ui/outcome.js";
export { Popup, type PopupOptions } from "./ui/popup.js";
export { type RunOptions, run } from "./ui/run.js";
export { View, type ViewOptions, type ViewResult } from "./ui/view.js";
export { type Value, Widget, type WidgetOptions } from "./ui/widget.js";
export { Block, type BlockOptions } from "./ui/widgets/block.js";
export { Button, type ButtonOptions } from "./ui/widgets/button.js";
export { Checkbox, type CheckboxOptions } from "./ui/widgets/checkbox.js";
export { Label, type LabelOptions } from "./ui/widgets/label.js";
export { List, type ListOptions } from "./ui/widgets/list.js";
export { ProgressBar, type ProgressBarOptions } from "./ui/widgets/progress-bar.js";
export { Slider, type SliderOptions } from "./ui/widgets/slider.js";
export { SpriteView } from "./ui/widgets/sprite-view.js";
export { Stack, type StackOptions } from "./ui/widgets/stack.js";
export { TextInput, type TextInputOptions } from "./ui/widgets/text-input.js";
