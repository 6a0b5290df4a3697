import { seededRandom } from "../../base/random.js";
import { watchPath } from "../../files/watch.js";
import { DrawingLoader } from "../../game/garden/drawing-loader.js";
import { Garden } from "../../game/garden/garden.js";
import { loadWishes } from "../../game/garden/wish-list.js";
import { loadCatalog } from "../../game/packs/catalog.js";
import type { LookOptions } from "../../game/packs/look.js";
import { PackLoader } from "../../game/packs/pack-loader.js";
import { FIRST_EMOTION } from "../../game/rules/emotions.js";
import { emotionAt } from "../../game/rules/status.js";
import { advance } from "../../game/rules/vitals.js";
import { FileStore } from "../../game/save/file-store.js";
import { readSave, saveFile } from "../../game/save/read-save.js";
import { MemoryStore, type PetStore } from "../../game/save/store.js";
import { sizeForScene } from "../../game/scene/layout.js";
import { bodyOf } from "../../game/scene/portrait.js";
import { buddyKeymap } from "../../game/screen/keys.js";
import { PetScreen } from "../../game/screen/pet-screen.js";
import { Grid } from "../../grid/grid.js";
import { Terminal } from "../../terminal/terminal.js";
import { applyBindings } from "../../ui/keys/keymap-config.js";
import { run } from "../../ui/run.js";
import { loadConfig, momentOf } from "../config.js";
import { printGrid } from "../show/output.js";
import { note, stdoutColors, whyNoScreen } from "../stdio.js";
import { shellWord } from "../usage.js";
import { describeFace, describeSize, loadLook } from "./look.js";
import { wantsAsciiFaces } from "./status/glance.js";
import { refreshPrompt } from "./status/prompt-file.js";
import { readPet } from "./status/status.js";

export interface PlayFlags extends LookOptions {
  readonly seed?: number;
  readonly pet?: string;
  readonly ascii?: boolean;
}

export async function play({ seed, pet, ascii: asciiFlag, ...look }: PlayFlags): Promise<void> {
  const config = await loadConfig();
  const { needs, bedtime, reducedMotion } = config.buddy;
  const ascii = asciiFlag ?? config.buddy.ascii;
  const keymap = applyBindings(buddyKeymap(), config.keys.buddy);
  const why = whyNoScreen();
  const file = saveFile();
  const moment = momentOf(config.buddy);
  const saves = !why && pet === undefined;
  const store: PetStore = saves ? new FileStore(file, moment) : new MemoryStore(advance(readPet(), moment));
  const packs = new PackLoader(store.state.pet, pet === undefined ? undefined : loadLook(pet, look));
  const catalog = loadCatalog();
  const drawings = new DrawingLoader();
  const charset = ascii ? "ascii" : wantsAsciiFaces(ascii) ? "console" : "unicode";
  const colors = stdoutColors();
  const canPaint =
    !why && config.buddy.isPainted && charset === "unicode" && (colors === "256" || colors === "truecolor");
  const view = new PetScreen(
    {
      store,
      garden: new Garden(catalog, loadWishes(), drawings),
      paint: canPaint ? colors : undefined,
      isSouthern: config.buddy.isSouthern,
      isTrial: !saves,
      packs,
      keymap,
      needs,
      bedtime,
      reducedMotion,
      catalog,
      charset,
      emotion: seed === undefined ? emotionAt(readSave(file).state ?? store.state, moment) : FIRST_EMOTION,
      random: seed === undefined ? Math.random : seededRandom(seed),
      clock: Date.now,
      hello: pet === undefined || why ? undefined : "Just trying it on. Nothing is saved.",
    },
    performance.now(),
  );
  if (why) {
    const size = sizeForScene(bodyOf(packs.pack));
    const grid = new Grid(size.width, size.height);
    view.resize(size);
    view.draw(grid);
    printGrid(grid);
    return note(`buddy: ${why}, so here is one frame instead of the pet's screen`);
  }
  const saved = (): void => {
    view.refresh();
    void refreshPrompt(config);
  };
  const unwatch = saves ? watchPath(file, saved) : undefined;
  packs.watch(view.refresh);
  const unwatchDrawings = drawings.watch(view.refresh);
  // One terminal serves the pet and the playground, so that no key that is typed between them is lost.
  const terminal = Terminal.controlling();
  try {
    await run(view, { terminal });
    while (view.commission) {
      const { commission } = view;
      view.commission = undefined;
      const { drawFor } = await import("./commission.js");
      const message = await drawFor(commission, store.state, { terminal, config, inPixels: canPaint });
      drawings.generation++;
      view.resume(message, performance.now());
      await run(view, { terminal });
    }
  } finally {
    terminal.close();
    unwatchDrawings();
    unwatch?.();
    packs.close();
  }
  view.leave();
  if (saves) await refreshPrompt(config);
  // Again, as a small pane has no room for them.
  for (const notice of store.notices) note(`buddy: ${notice}`);
  if (store.behind) note(`buddy: ${file}: ${store.error ?? "Not saved: another buddy holds it"}`);
  if (pet === undefined) return;
  const face = packs.pack.ownFace && describeFace(packs.pack, pet);
  for (const line of [face, describeSize(packs.pack)]) if (line) note(line);
  note(`Trying a look on saves nothing. To keep it: ${pet === "-" ? "... | " : ""}buddy adopt --pet ${shellWord(pet)}`);
}
