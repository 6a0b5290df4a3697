// A screen in XML, with its actions in code. Run it with: node examples/markup-app.js
import { MarkupView, run } from "doodlebuddy";

const view = MarkupView.load(new URL("markup-app.xml", import.meta.url), {
  state: { cups: 0 },
  actions: {
    brew: (state) => ({ ...state, cups: state.cups + 1, ready: true }),
    quit: () => "quit",
  },
});

await run(view);
console.log(`Cups brewed: ${view.state.cups}`);
