import type { ColorDepth } from "../../grid/ansi/color-depth.js";

type Environment = Readonly<Record<string, string | undefined>>;

/** The colours that a stream should get, judged from the environment alone: asking a terminal can garble it. */
export function colorDepthOf(isTty: boolean, env: Environment = process.env): ColorDepth {
  const { FORCE_COLOR: force, NO_COLOR: noColor, TERM: term = "" } = env;
  if (force === "0" || force === "false") return "none";
  if (!force && (noColor || !isTty || term === "dumb")) return "none";
  if (force === "3") return "truecolor";
  if (force === "2") return "256";
  if (term === "linux") return "16";
  if (env.TERM_PROGRAM === "Apple_Terminal" && !env.COLORTERM) return "256";
  if (/^(truecolor|24bit)$/.test(env.COLORTERM ?? "") || /direct|kitty|ghostty|alacritty|wezterm|foot/.test(term)) {
    return "truecolor";
  }
  if (env.WT_SESSION) return "truecolor";
  return /256|^tmux/.test(term) || env.TMUX ? "256" : "16";
}
