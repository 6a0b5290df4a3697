// Shows every event that the terminal sends. Run it with: node examples/event-viewer.js
import { isKeyPress, Terminal } from "doodlebuddy";

const terminal = new Terminal();
terminal.setModes({ raw: true, mouse: true, paste: true, focus: true, keyboard: "releases", title: "Events" });
terminal.print("Press keys, click, paste or resize. q quits.\n", { bold: true });
terminal.flush();

for await (const event of terminal) {
  if (isKeyPress(event, "q") || (isKeyPress(event, "c") && event.ctrl)) break;
  const { type, ...fields } = event;
  const shown = Object.entries(fields).filter(([, value]) => value !== false);
  terminal.print(type.padEnd(7), { fg: "cyan" });
  terminal.print(`${shown.map(([name, value]) => `${name}=${JSON.stringify(value)}`).join(" ")}\n`);
  terminal.flush();
}
terminal.close();
