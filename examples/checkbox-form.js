// A form in a few lines. Run it with: node examples/checkbox-form.js
import { Button, Checkbox, run, Slider, TextInput, View } from "doodlebuddy";

const view = new View({ title: "Ice cream" });
view.add(new Checkbox("Vanilla"));
view.add(new Checkbox("Mint"));
view.add(new Checkbox("Mango", { value: true }));
view.add(new Slider("Scoops", { min: 1, max: 5 }));
view.add(new TextInput("Name"));
view.add(new Button("Order"));

const { action, values } = await run(view);
console.log(action ? JSON.stringify(values) : "Cancelled.");
