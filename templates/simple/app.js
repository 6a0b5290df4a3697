import { MarkupView, run } from "doodlebuddy";

// An action gets the state, and returns a new state, nothing, or "quit".
const view = MarkupView.load(new URL("layout.xml", import.meta.url), {
  state: { count: 0 },
  actions: {
    add: (state) => ({ ...state, count: state.count + 1 }),
    ask_reset: (state) => ({ ...state, resetting: true }),
    on_reset_btn_Yes: (state) => ({ ...state, count: 0 }),
    quit: () => "quit",
  },
});

await run(view);
