import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../base/errors.js";
import { Field, readToml } from "../files/data-file.js";
import { userFolder } from "../files/folders.js";
import { type Moment, USUAL_BEDTIME } from "../game/rules/vitals.js";
import { warn } from "./stdio.js";

/** The user's settings. Each app checks its own keys, as only it knows its actions. */
export interface Config {
  /** The file that was read, or the one to create. */
  readonly file: string;
  readonly keys: Readonly<Record<"draw" | "buddy", Field>>;
  readonly buddy: {
    readonly needs: boolean;
    readonly reducedMotion: boolean;
    readonly ascii: boolean;
    readonly bedtime: number;
    /** The format of the line for a hooked shell, which checks it. */
    readonly prompt: Field;
    readonly isPainted: boolean;
    readonly isSouthern: boolean;
  };
}

export const momentOf = ({ needs, bedtime }: Config["buddy"]): Moment => ({ now: Date.now(), needs, bedtime });

async function readConfigFile(folder: string): Promise<[file: string, root: Field]> {
  const toml = join(folder, "config.toml");
  const json = join(folder, "config.json");
  if (!existsSync(json))
    return [toml, existsSync(toml) ? readToml(toml, warn) : new Field({ file: toml, text: "" }, {})];
  if (existsSync(toml))
    throw new InputError("there is a config.toml beside it; keep only one of the two", { file: json });
  const { readJson } = await import("../files/json-file.js");
  return [json, readJson(json, warn)];
}

export async function loadConfig(folder: string = userFolder("config")): Promise<Config> {
  const [file, root] = await readConfigFile(folder);
  const sections = root.table("section", ["keys", "buddy"]);
  const buddy = sections.buddy.table("setting", [
    "needs",
    "reduced_motion",
    "ascii",
    "bedtime",
    "prompt",
    "scenery",
    "hemisphere",
  ]);
  return {
    file,
    keys: sections.keys.table("app", ["draw", "buddy"]),
    buddy: {
      needs: buddy.needs.flag(true),
      reducedMotion: buddy.reduced_motion.flag(false),
      ascii: buddy.ascii.flag(false),
      bedtime: buddy.bedtime.hour(USUAL_BEDTIME),
      prompt: buddy.prompt,
      isPainted: buddy.scenery.choice(["painted", "lines"]) === "painted",
      isSouthern: buddy.hemisphere.choice(["north", "south"]) === "south",
    },
  };
}
