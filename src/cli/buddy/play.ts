import { seededRandom } from "../../base/random.js";
import { watchPath } from "../../files/watch.js";
import { loadCatalog } from "../../game/packs/catalog.js";
import { PackLoader } from "../../game/packs/pack-loader.js";
import { resolvePet } from "../../game/packs/pets.js";
import { FIRST_EMOTION } from "../../game/rules/emotions.js";
import { emotionAt } from "../../game/rules/status.js";
import { advance } from "../../game/rules/vitals.js";
import { FileStore } from "../../game/save/file-store.js";
import { readSave, saveFile } from "../../game/save/read-save.js";
import { MemoryStore, type PetStore } from "../../game/save/store.js";
import { buddyKeymap } from "../../game/screen/keys.js";
import { PetScreen } from "../../game/screen/pet-screen.js";
import { Grid } from "../../grid/grid.js";
import { applyBindings } from "../../ui/keys/keymap-config.js";
import { run } from "../../ui/run.js";
import { loadConfig } from "../config.js";
import { whileReading } from "../progress.js";
import { printGrid } from "../show/output.js";
import { note, whyNoScreen } from "../stdio.js";
import { shellWord } from "../usage.js";
import { readPet, wantsAsciiFaces } from "./status.js";

export interface PlayFlags {
  readonly seed?: number;
  readonly pet?: string;
  readonly ascii?: boolean;
}

const PRINTED = { width: 42, height: 14 } as const;

export async function play({ seed, pet, ascii: asciiFlag }: PlayFlags): Promise<void> {
  const config = await loadConfig();
  const { needs, reducedMotion } = config.buddy;
  const ascii = asciiFlag ?? config.buddy.ascii;
  const keymap = applyBindings(buddyKeymap(), config.keys.buddy);
  const why = whyNoScreen();
  const file = saveFile();
  const moment = { now: Date.now(), needs };
  const saves = !why && pet === undefined;
  const store: PetStore = saves ? new FileStore(file, moment) : new MemoryStore(advance(readPet(), moment));
  const packs = whileReading(
    (onProgress) => new PackLoader(store.state.pet, pet === undefined ? undefined : resolvePet(pet), { onProgress }),
  );
  const view = new PetScreen(
    {
      store,
      packs,
      keymap,
      needs,
      reducedMotion,
      catalog: loadCatalog(),
      charset: ascii ? "ascii" : wantsAsciiFaces(ascii) ? "console" : "unicode",
      emotion: seed === undefined ? emotionAt(readSave(file).state ?? store.state, moment) : FIRST_EMOTION,
      random: seed === undefined ? Math.random : seededRandom(seed),
      clock: Date.now,
      hello: pet === undefined || why ? undefined : "Just trying it on. Nothing is saved.",
    },
    performance.now(),
  );
  if (why) {
    const grid = new Grid(PRINTED.width, PRINTED.height);
    view.resize(PRINTED);
    view.draw(grid);
    printGrid(grid);
    return note(`buddy: ${why}, so here is one frame instead of the pet's screen`);
  }
  const unwatch = saves ? watchPath(file, view.refresh) : undefined;
  packs.watch(view.refresh);
  try {
    await run(view);
  } finally {
    unwatch?.();
    packs.close();
  }
  view.leave();
  // Again, as a small pane has no room for them.
  for (const notice of store.notices) note(`buddy: ${notice}`);
  if (store.behind) note(`buddy: ${file}: ${store.error ?? "Not saved: another buddy holds it"}`);
  if (!saves) note(`Trying a look on saves nothing. To keep it: buddy adopt --pet ${shellWord(pet ?? "")}`);
}
