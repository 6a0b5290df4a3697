// These lists are promises to users. Adding to them is a decision; taking from them breaks someone's program.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buddyProgram } from "../src/cli/buddy/program.js";
import { drawProgram } from "../src/cli/draw/program.js";
import { buddyKeymap } from "../src/game/screen/keys.js";
import { wrapText } from "../src/grid/text-width.js";
import { drawKeymap } from "../src/playground/tools/keys.js";
import { ROOT } from "./support/commands.js";

const paragraph = (words) => wrapText(words.join(" "), 110).join("\n");

const exported = Array.from(["core", "index"].map((name) => readFileSync(join(ROOT, `src/${name}.ts`), "utf8")).join("").matchAll(/export (?:type )?\{([^}]*)\} from "(.*)\.js"/g))
  .flatMap(([, names, path]) => names.split(",").map((name) => ({ name: name.replace(/\btype /, "").trim(), path })))
  .filter(({ name }) => name);

test("the exports", () => {
  expect(paragraph(exported.map(({ name }) => name).sort())).toMatchInlineSnapshot(`
    "ActionSpec Align Block BlockOptions Button ButtonOptions CHANGED Canvas CanvasOptions CellStyle Checkbox
    CheckboxOptions Color ColorDepth ColorName Constraint Cursor Diagram Dialog DialogOptions FocusEvent Format
    FoundDiagram Frame FrameOptions Grid InlineRegion InputDecoder InputError KeyEvent Keymap Label LabelOptions
    LinePen List ListOptions MarkupOptions MarkupResponse MarkupView Modes MouseEvent Outcome PasteEvent Pen Pivot
    Playback Point Popup PopupOptions ProgressBar ProgressBarOptions Range ReadOptions Rect Renderer
    RendererOptions ResizeEvent RunOptions ShapeOptions Size Slider SliderOptions Spaces Sprite SpriteView Stack
    StackOptions State Step Style Terminal TerminalEvent TerminalOptions TextInput TextInputOptions TextOptions
    UNCHANGED UNUSED Value View ViewOptions ViewResult Widget WidgetOptions WriteOptions arrow box curve ellipse
    fillSlots findDiagrams floodFill formatSprite isClick isFocus isKeyPress isKeyRelease isKeyRepeat isMouse
    isPaste isResize line loadKeymap loadSprite parseSprite point polygon polyline rgb route run runFrames
    shippedSprite square star text textWidth toAnsi triangle"
  `);
});

test("every export has a doc comment", () => {
  const documented = ({ name, path }) => new RegExp(`\\*/\\n(//.*\\n)?export [a-z ]+ ${name}\\b`).test(readFileSync(join(ROOT, "src", `${path}.ts`), "utf8"));
  expect(exported.filter((entry) => !documented(entry))).toEqual([]);
});

test("the commands and their flags", () => {
  const linesOf = (parent, path) =>
    parent.commands.flatMap((command) => [
      [path, command.name(), ...command.options.flatMap(({ short, long }) => [short ?? [], long].flat())].join(" "),
      ...linesOf(command, `${path} ${command.name()}`),
    ]);
  const lines = [drawProgram(), buddyProgram()].flatMap((program) =>
    linesOf(program, program.name()),
  );
  expect(lines.join("\n")).toMatchInlineSnapshot(`
    "draw square --pen --fill --color --bg --at --size --turn --label --align --on -p --print --format -o --output --font --scale --pixels
    draw triangle --pen --fill --color --bg --at --size --turn --on -p --print --format -o --output --font --scale --pixels
    draw box --pen --fill --color --bg --at --turn --title --label --align --on -p --print --format -o --output --font --scale --pixels
    draw circle --pen --fill --color --bg --at --size --turn --label --align --on -p --print --format -o --output --font --scale --pixels
    draw ellipse --pen --fill --color --bg --at --turn --label --align --on -p --print --format -o --output --font --scale --pixels
    draw star --pen --fill --color --bg --at --size --turn --points --on -p --print --format -o --output --font --scale --pixels
    draw polygon --pen --fill --color --bg --at --turn --on -p --print --format -o --output --font --scale --pixels
    draw line --pen --fill --color --bg --at --turn --on -p --print --format -o --output --font --scale --pixels
    draw arrow --pen --fill --color --bg --at --turn --on -p --print --format -o --output --font --scale --pixels
    draw curve --pen --fill --color --bg --at --turn --on -p --print --format -o --output --font --scale --pixels
    draw point --pen --fill --color --bg --at --on -p --print --format -o --output --font --scale --pixels
    draw text --pen --fill --color --bg --at --align --size --on -p --print --format -o --output --font --scale --pixels
    draw script --frame --watch -p --print --format -o --output --font --scale --pixels
    draw edit --encoding --width --fastfetch --sheet
    draw diagram
    draw diagram show --encoding --json
    draw diagram move --encoding --write
    draw diagram rename --encoding --write
    draw diagram add --encoding --write --after --below
    draw diagram connect --encoding --write --label
    draw diagram delete --encoding --write
    draw tidy --write --check --pen --encoding
    draw sprite --frame --watch --encoding --width --fastfetch --sheet --color --bg --at --on -p --print --format -o --output --font --scale --pixels
    draw new --template
    draw check --encoding --width --fastfetch --sheet
    draw ui --set --get --inline --watch --size -p --print --format -o --output --font --scale --pixels
    draw keys
    draw completion --reply
    buddy play --seed --pet --width --sheet --ascii
    buddy status --json --line --format --ascii
    buddy feed
    buddy pat
    buddy shop
    buddy card --ascii -p --print --format -o --output --font --scale --pixels
    buddy adopt --pet --face --width --sheet
    buddy place --name --wish --width --sheet
    buddy pets
    buddy show --pet --width --sheet --frame --ascii -p --print --format -o --output --font --scale --pixels
    buddy simulate --steps --seed --pet --json
    buddy init
    buddy prompt
    buddy react
    buddy export --look
    buddy import --without-art
    buddy keys
    buddy completion --reply"
  `);
});

test("the modes and actions", () => {
  expect([drawKeymap(), buddyKeymap()].map(({ modes, actions }) => `${modes.join(" ")}:\n${paragraph(actions.toSorted())}`).join("\n")).toMatchInlineSnapshot(`
    "main pixel text player:
    Adopt Align Arrow Backward Bend Box Brush Cancel CanvasSize Clear Color1 Color2 Color3 Color4 Color5 Color6
    Color7 Color8 Color9 Confirm Copy CopyPicture Curve Cut Delete DeleteBack DeleteColumn DeleteFrame DeleteRow
    DeleteWord DeleteWordBack Down Duplicate DuplicateFrame Ellipse Eraser Eyedropper FastDown FastLeft FastRight
    FastUp Fill FlipHorizontal FlipVertical Forward Grab Help Home InsertColumn InsertRow Left Letters Line Menu
    Mirror MoveFrameBack MoveFrameForward MoveTool NewFrame NewLine NextColor NextFrame NextPen NoColor PageDown
    PageUp Paste Pause PickBackground PickColor PickGlyph PickPen PixelMode Place Play Point Polygon PreviousColor
    PreviousFrame PreviousPen Quit Recover Redo ReplaceColor Right Save SaveAs Select SelectAll SetDuration Square
    Stamp Star StretchDown StretchLeft StretchRight StretchUp Suspend Text ToBack ToFront Toggle ToggleOnion
    ToggleSolid Triangle TurnLeft TurnRight Undo Up WordLeft WordRight
    main game arrange carry:
    Album Arrange Bed Cancel Done Draw Edit FastLeft FastRight Feed Grab Help Left Log LookLeft LookRight MoveDown
    MoveLeft MoveRight MoveUp NextThing Pat Play PreviousThing PutAway PutDown Quit Right Shop Suspend Throw Undo"
  `);
});
