import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "rolldown";

export const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The exports of some modules of `src`, for what the library does not export. */
export async function importSource(...modules) {
  // Two folders deep, as the package's own code expects to be.
  const file = inPackage(`scripts/.cache/${modules.at(-1).replaceAll("/", "-")}.mjs`);
  const code = modules.map((name) => `export * from ${JSON.stringify(inPackage(`src/${name}.ts`))};`).join("\n");
  const entry = {
    name: "entry",
    resolveId: (id) => (id === "entry" ? id : null),
    load: (id) => (id === "entry" ? code : null),
  };
  await build({ input: "entry", plugins: [entry], platform: "node", output: { file, format: "esm" } });
  return import(pathToFileURL(file));
}

/** The pet's screen without a terminal or a save, for a pet that is born at `start`. */
export async function simulatedPet(start, seed, clock, { state, drawings, pet = "buddy", ...options } = {}) {
  const game = [
    "screen/pet-screen",
    "screen/keys",
    "save/store",
    "packs/catalog",
    "packs/pack-loader",
    "rules/state",
    "garden/garden",
    "garden/drawing-loader",
    "garden/wish-list",
  ].map((name) => `game/${name}`);
  const source = await importSource("index", "base/random", ...game);
  const view = new source.PetScreen(
    {
      store: new source.MemoryStore({ ...source.newborn(start), pet, ...state }),
      packs: new source.PackLoader(pet),
      keymap: source.buddyKeymap(),
      catalog: source.loadCatalog(),
      garden: new source.Garden(source.loadCatalog(), source.loadWishes(), drawings ?? new source.DrawingLoader()),
      paint: "truecolor",
      charset: "unicode",
      emotion: "content",
      random: source.seededRandom(seed),
      clock: () => start + clock(),
      needs: true,
      reducedMotion: false,
      ...options,
    },
    0,
  );
  return { source, view };
}

/** The playground without a terminal, on a sprite's text, a script's lines or a blank canvas. */
export async function simulatedPlayground(text, dataFolder = inPackage("scripts/.cache"), lines = undefined) {
  const source = await importSource(
    "index",
    ...["files/script-file", "screen/playground", "states/idle", "model/document", "tools/keys"].map(
      (name) => `playground/${name}`,
    ),
  );
  const script = lines && new source.ScriptFile("scene.draw").parse(lines);
  const editor = source.editorOf(new source.Document(text && source.parseSprite(text), script));
  return {
    source,
    view: new source.Playground({ editor, keymap: source.drawKeymap(), dataFolder }),
  };
}
