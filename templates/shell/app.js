import { Keymap, MarkupView, run } from "doodlebuddy";

// Keys and buttons fire the same actions. An action returns a new state, nothing, or "quit".
const view = MarkupView.load(new URL("layout.xml", import.meta.url), {
  keymap: new Keymap({
    ask_quit: { keys: ["q", "Esc"], help: "quit, after asking" },
    Quit: { keys: ["Ctrl-c"], help: "quit at once" },
    Help: { keys: ["?"], help: "list the keys" },
    Suspend: { keys: ["Ctrl-z"], help: "suspend" },
  }),
  actions: {
    ask_quit: (state) => ({ ...state, quitting: true }),
    on_quit_btn_Yes: () => "quit",
  },
});

await run(view);
