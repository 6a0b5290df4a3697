import type { Reaction } from "../../game/rules/emotions.js";
import { react } from "../../game/rules/reactions.js";
import { loadConfig } from "../config.js";
import { reactionsFor } from "./status/prompt-file.js";
import { changePet } from "./tend.js";

/** It prints nothing, so that it can stand in any script. The shell hook names each command in `BUDDY_JOB`. */
export async function tell(reaction: Reaction): Promise<void> {
  const job = /^[\d.]{1,40}$/.exec(process.env.BUDDY_JOB ?? "")?.[0];
  await changePet(
    (state, moment) => [react(reaction, reactionsFor(state), job)(state, moment), undefined],
    await loadConfig(),
  );
}
