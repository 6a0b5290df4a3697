import { FIRST_EMOTION } from "../../game/emotions.js";
import { type Home, MemoryHome } from "../../game/home.js";
import { Keeper } from "../../game/keeper.js";
import { buddyKeymap } from "../../game/keys.js";
import { resolvePet } from "../../game/pets.js";
import { PlayView } from "../../game/play.js";
import { readSave, saveFile } from "../../game/read-save.js";
import { loadCatalog } from "../../game/shop.js";
import { emotionAt } from "../../game/status.js";
import { advance } from "../../game/vitals.js";
import { Wardrobe } from "../../game/wardrobe.js";
import { Grid } from "../../primitives/grid.js";
import { seededRandom } from "../../primitives/random.js";
import { watchPath } from "../../sprites/watch.js";
import { loadConfig } from "../../ui/config.js";
import { applyBindings } from "../../ui/keys/keymap-config.js";
import { run } from "../../ui/run.js";
import { printGrid } from "../output.js";
import { note, whyNoScreen } from "../stdio.js";
import { shellWord } from "../usage.js";
import { peek, wantsAsciiFaces } from "./status.js";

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
  const home: Home = saves ? new Keeper(file, moment) : new MemoryHome(advance(peek(), moment));
  const wardrobe = new Wardrobe(home.state.pet, pet === undefined ? undefined : resolvePet(pet));
  const view = new PlayView(
    {
      home,
      wardrobe,
      keymap,
      needs,
      reducedMotion,
      catalog: loadCatalog(),
      charset: ascii ? "ascii" : wantsAsciiFaces(ascii) ? "console" : "unicode",
      emotion: seed === undefined ? emotionAt(readSave(file).state ?? home.state, moment) : FIRST_EMOTION,
      random: seed === undefined ? Math.random : seededRandom(seed),
      clock: Date.now,
      hello: pet === undefined || why ? undefined : "Just trying it on. Nothing is saved.",
    },
    performance.now(),
  );
  if (why) {
    const grid = new Grid(PRINTED.width, PRINTED.height);
    view.draw(grid);
    printGrid(grid);
    return note(`buddy: ${why}, so here is one frame instead of the pet's screen`);
  }
  const unwatch = saves ? watchPath(file, view.refresh) : undefined;
  wardrobe.watch(view.refresh);
  try {
    await run(view);
  } finally {
    unwatch?.();
    wardrobe.close();
  }
  view.leave();
  // Again, as a small pane has no room for them.
  for (const notice of home.notices) note(`buddy: ${notice}`);
  if (home.behind) note(`buddy: ${file}: ${home.trouble ?? "Not saved: another buddy holds it"}`);
  if (!saves) note(`Trying a look on saves nothing. To keep it: buddy adopt --pet ${shellWord(pet ?? "")}`);
}
