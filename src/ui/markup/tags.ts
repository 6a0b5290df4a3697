import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "../../base/errors.js";

import { loadSprite } from "../../sprites/read.js";
import { resolveSprite } from "../../sprites/shipped.js";
import type { Value, Widget, WidgetOptions } from "../widget.js";
import { Block } from "../widgets/block.js";
import { Button } from "../widgets/button.js";
import { Checkbox } from "../widgets/checkbox.js";
import { Label } from "../widgets/label.js";
import { List } from "../widgets/list.js";
import { Slider } from "../widgets/slider.js";
import { SpriteView } from "../widgets/sprite-view.js";
import { Stack } from "../widgets/stack.js";
import { TextInput } from "../widgets/text-input.js";
import { choice, isOn, tidy, toNumber } from "./attributes.js";
import type { Tag } from "./parse.js";

/** What a tag's maker may ask of the screen that is being built. */
export interface Context {
  readonly options: WidgetOptions;
  children(): Widget[];
  /** Calls `show` with the text, its `{{key}}`s filled in, whenever the state changes. */
  live(text: string, show: (filled: string) => void): void;
  /** Ties a widget's value to the state under its id. */
  bind(widget: Widget, set: (value: Value) => void): void;
}

interface TagSpec {
  readonly attributes: readonly string[];
  readonly holdsTags?: true;
  make(tag: Tag, context: Context): Widget;
}

function framed({ attributes }: Tag, { options, live }: Context, children: Widget[], fallback?: number): Block {
  const border = choice("border", attributes.border, ["all", "none"]) === "all" ? "single" : "none";
  const block = new Block(children, { ...options, constraint: options.constraint ?? fallback, border });
  live(attributes.title ?? "", (title) => {
    block.title = title;
  });
  return block;
}

function labelled<Made extends Widget & { label: string }>(tag: Tag, { live }: Context, widget: Made): Made {
  live(tidy(tag.text), (label) => {
    widget.label = label;
  });
  return widget;
}

const block: TagSpec = {
  attributes: ["title", "border"],
  holdsTags: true,
  make: (tag, context) => framed(tag, context, context.children(), 1),
};

/** Every tag that makes a widget. `styles`, `dialog` and `item` are read by whatever holds them. */
export const TAGS: Readonly<Record<string, TagSpec>> = {
  layout: {
    attributes: ["direction"],
    holdsTags: true,
    make({ attributes }, { options, children }) {
      const direction = choice("direction", attributes.direction, ["vertical", "horizontal"]) ?? "horizontal";
      const widgets = children();
      const gap = direction === "horizontal" && widgets.every(({ stretches }) => !stretches) ? 1 : 0;
      return new Stack(widgets, { ...options, direction, gap });
    },
  },
  block,
  container: block,
  p: {
    attributes: ["align", "title", "border"],
    make(tag, context) {
      const align = choice("align", tag.attributes.align, ["left", "center", "right"]);
      const label = new Label("", { style: context.options.style, align });
      context.live(tidy(tag.text), (text) => {
        label.text = text;
      });
      return framed(tag, context, [label]);
    },
  },
  button: {
    attributes: ["action"],
    make: (tag, context) =>
      labelled(tag, context, new Button(tidy(tag.text), { ...context.options, action: tag.attributes.action })),
  },
  checkbox: {
    attributes: ["checked"],
    make(tag, context) {
      const checkbox = new Checkbox(tidy(tag.text), { ...context.options, value: isOn(tag.attributes.checked) });
      context.bind(checkbox, (value) => {
        checkbox.value = isOn(value);
      });
      return labelled(tag, context, checkbox);
    },
  },
  slider: {
    attributes: ["min", "max", "step", "value"],
    make(tag, context) {
      const [min, max, step, value] = ["min", "max", "step", "value"].map((name) =>
        toNumber(name, tag.attributes[name]),
      );
      if ((min ?? 0) > (max ?? 100) || (step ?? 1) <= 0) throw new InputError("a slider needs min <= max and step > 0");
      const slider = new Slider(tidy(tag.text), { ...context.options, min, max, step, value });
      context.bind(slider, (given) => {
        slider.value = toNumber(slider.id ?? "value", given) as number;
      });
      return labelled(tag, context, slider);
    },
  },
  input: {
    attributes: ["value", "placeholder"],
    make(tag, context) {
      const { value, placeholder } = tag.attributes;
      const input = new TextInput(tidy(tag.text), { ...context.options, value, placeholder });
      context.bind(input, (given) => {
        input.value = String(given);
      });
      return labelled(tag, context, input);
    },
  },
  list: {
    attributes: ["action", "value"],
    holdsTags: true,
    make({ attributes, children }, { options, bind }) {
      const stray = children.find(({ name }) => name !== "item");
      if (stray) throw new InputError(`a <list> holds only <item> tags, not <${stray.name}>`, stray);
      const list = new List(
        children.map(({ text }) => tidy(text)),
        { ...options, action: attributes.action },
      );
      list.value = attributes.value ?? "";
      bind(list, (value) => {
        list.value = String(value);
      });
      return list;
    },
  },
  sprite: {
    attributes: ["src"],
    make({ attributes: { src }, file = "." }, { options }) {
      if (!src || src === "-") throw new InputError('a <sprite> needs src="FILE" or the name of a shipped sprite');
      const beside = resolve(dirname(file), src);
      try {
        return new SpriteView(loadSprite(existsSync(beside) ? beside : resolveSprite(src)), options);
      } catch (error) {
        throw error instanceof InputError ? new InputError(error.message) : error;
      }
    },
  },
};
