import type { Reaction } from "../../game/rules/emotions.js";
import { type NewsSource, react } from "../../game/rules/reactions.js";
import { loadConfig } from "../config.js";
import { reactionsFor } from "./status/prompt-file.js";
import { changePet } from "./tend.js";

/** The shell hook names each command in `BUDDY_JOB`. That of release 1.1 gives no `BUDDY_TIME`. */
function newsSource(): NewsSource {
  const { BUDDY_JOB = "", BUDDY_TIME = "" } = process.env;
  return {
    job: /^[\d.]{1,40}$/.exec(BUDDY_JOB)?.[0],
    happenedAt: /^\d{13}$/.test(BUDDY_TIME) ? Number(BUDDY_TIME) : undefined,
    sentAt: Math.round(Date.now() - process.uptime() * 1000),
  };
}

/** It prints nothing, so that it can stand in any script. */
export async function tell(reaction: Reaction): Promise<void> {
  const source = newsSource();
  await changePet(
    (state, moment) => [react(reaction, reactionsFor(state), source)(state, moment), undefined],
    await loadConfig(),
  );
}
