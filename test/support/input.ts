import { Grid } from "../../src/grid/grid.js";
import { InputDecoder } from "../../src/terminal/input/input-decoder.js";
import { rows } from "./screen.js";

/** The events for what a terminal would send. */
export function events(text) {
  const decoder = new InputDecoder();
  return [...decoder.push(Buffer.from(text)), ...decoder.flush()];
}

/** Drives a view as the event loop would, on a clock that the test moves. */
export function drive(view, width = 80, height = 24) {
  const driver = {
    view,
    now: 0,
    width,
    height,
    grid() {
      const grid = new Grid(driver.width, driver.height);
      view.resize(grid.area);
      view.draw(grid);
      return grid;
    },
    screen: () => rows(driver.grid()),
    text: () => driver.screen().join("\n"),
    /** Returns the outcome of the last event. */
    type(...parts) {
      let outcome;
      for (const event of parts.flatMap(events)) {
        outcome = view.handle(event, driver.now);
        view.tick(driver.now);
        driver.grid();
      }
      return outcome?.kind;
    },
    wait(milliseconds) {
      const end = driver.now + milliseconds;
      while (driver.now < end) {
        driver.now = Math.min(end, Math.max(driver.now + 1, view.deadline));
        view.tick(driver.now);
      }
    },
    /** Where some text first stands on the screen, in a row of narrow characters. */
    find(text) {
      const screen = driver.screen();
      const y = screen.findIndex((row) => row.includes(text));
      if (y < 0) throw new Error(`no "${text}" in\n${screen.join("\n")}`);
      return [screen[y].indexOf(text), y];
    },
  };
  view.resize({ width, height });
  view.tick(0);
  driver.grid();
  return driver;
}
