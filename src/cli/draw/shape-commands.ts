// The commands of scripts that are commands of the shell too.

import type { Command } from "commander";
import type { ScriptCommand } from "../../script/command.js";
import { SCRIPT_COMMANDS, TEXT } from "../../script/table.js";
import { withExamples } from "../command.js";
import { withOutputFlags } from "../show/output-flags.js";
import { drawShape } from "./compose.js";
import { type DrawFlags, withFlags, withOnFlag } from "./flags.js";

async function run(row: ScriptCommand, operands: readonly string[], flags: DrawFlags): Promise<void> {
  if (row === TEXT) return (await import("./text.js")).drawText(operands, flags);
  return drawShape(row.read(operands, flags), flags);
}

export function addShapeCommands(program: Command): void {
  for (const row of SCRIPT_COMMANDS) {
    if (!row.examples) continue;
    const command = program.command(row.name).description(row.about);
    if (row.operands) command.argument(...row.operands);
    withExamples(withOutputFlags(withOnFlag(withFlags(command, row.flags))), ...row.examples);
    command.action(() => run(row, command.args, command.opts()));
  }
}
