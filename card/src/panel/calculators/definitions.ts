/** The six calculators: which of an action's fields each form asks for, and which results it shows. */
import type { Prefill } from "../api";
import type { Phrase } from "../locale";
import type { Quantity } from "./quantities";

export type Name = "analyze" | "rate" | "size" | "two_stage" | "compare" | "economics";

export interface Figure {
  /** A field's key, or a dotted path into the answer. */
  key: string;
  label: Phrase;
  quantity: Quantity;
  /** For a flow, the keys of the temperatures whose mean it is measured at. */
  at?: string[];
}

export interface Input extends Omit<Figure, "quantity"> {
  quantity: Quantity | "date" | "exchanger" | "scheme";
  /** Where a chosen exchanger supplies it. */
  from?: (prefill: Prefill) => number | null | undefined;
  initial?: number;
  required?: boolean;
}

export interface Calculator {
  inputs: Input[];
  /** What is seldom needed, or only without a configured exchanger. */
  more?: { title: Phrase; inputs: Input[] };
  /** The first is the headline. */
  results: Figure[];
}

type Key = Phrase extends infer Each ? (Each extends `field.${infer Rest}` ? Rest : never) : never;

const HOT = ["hot_inlet", "hot_outlet"];
const COLD = ["cold_inlet", "cold_outlet"];
const PORTS = ["hot_inlet", "hot_outlet", "cold_outlet", "cold_inlet"] as const;

function figure<Kind extends Input["quantity"]>(
  key: Key,
  quantity: Kind,
  more: Partial<Omit<Input, "quantity">> = {},
) {
  return { key, label: `field.${key}` as const, quantity, ...more };
}

const now = (key: Key, quantity: Quantity, more: Partial<Input> = {}): Input =>
  figure(key, quantity, { from: ({ now }) => now[key], ...more });
const price = (key: Key, quantity: Quantity = "money"): Input =>
  figure(key, quantity, { from: ({ costs }) => costs[key] });
const required = true;

const DATASHEET: Calculator["more"] = {
  title: "calculator.datasheet",
  inputs: [
    ...PORTS.map((port) => figure(port, "temperature", { key: `design_${port}` })),
    figure("heat_power", "power", { key: "design_power" }),
    figure("area", "area"),
  ],
};

export const CALCULATORS: Record<Name, Calculator> = {
  analyze: {
    inputs: [
      ...PORTS.map((port) => now(port, "temperature", { required })),
      now("heat_power", "power"),
      figure("hot_flow", "flow", { at: HOT }),
    ],
    more: DATASHEET,
    results: [
      figure("cleanliness", "percent"),
      figure("fouling_resistance", "resistance"),
      figure("heat_power", "power", { key: "power" }),
      figure("k", "k"),
      figure("clean_k", "k"),
      figure("lmtd", "difference"),
      figure("phi", "plain"),
      figure("phi_ratio", "plain"),
      figure("boundary_outdoor_temperature", "temperature"),
    ],
  },
  rate: {
    inputs: [
      now("hot_inlet", "temperature", { required }),
      now("cold_inlet", "temperature", { required }),
      now("cold_flow", "flow", { at: COLD }),
      now("hot_flow", "flow", { at: HOT }),
      now("fouling_resistance", "resistance", { required }),
      figure("wanted_outlet", "temperature", { key: "cold_outlet" }),
    ],
    more: DATASHEET,
    results: [
      figure("heat_power", "power", { key: "power" }),
      figure("cold_outlet", "temperature"),
      figure("hot_outlet", "temperature"),
      figure("hot_flow", "flow", { at: HOT }),
      figure("hot_pressure_drop", "pressure"),
      figure("cold_pressure_drop", "pressure"),
      figure("boundary_outdoor_temperature", "temperature"),
    ],
  },
  size: {
    inputs: [
      ...PORTS.map((port) =>
        figure(port, "temperature", { required, from: ({ design }) => design[port] }),
      ),
      figure("heat_power", "power", { from: ({ design }) => design.heat_power }),
      figure("allowance", "resistance", { key: "fouling_resistance", required, initial: 0.1 }),
      figure("clean_k", "k", { key: "design_k", from: ({ design }) => design.clean_k }),
    ],
    results: [
      figure("order_area", "area", { key: "area" }),
      figure("order_hot_outlet", "temperature"),
      figure("order_cold_outlet", "temperature"),
      figure("order_power", "power"),
      figure("fouled_k", "k"),
      figure("hot_flow", "flow", { at: HOT }),
      figure("cold_flow", "flow", { at: COLD }),
      figure("area_margin", "percent", { key: "check.area_margin" }),
    ],
  },
  two_stage: {
    inputs: [
      figure("second_stage_entry_id", "exchanger"),
      figure("scheme", "scheme"),
      now("hot_inlet", "temperature", { required, initial: 70 }),
      figure("draw", "flow", {
        key: "cold_flow",
        required,
        at: COLD,
        from: ({ now }) => now.cold_flow,
      }),
      figure("cold_water", "temperature", { key: "cold_inlet", required, initial: 5 }),
      figure("hot_water", "temperature", { key: "cold_outlet", required, initial: 60 }),
      figure("heating_return", "temperature"),
      figure("heating_flow", "flow", { at: ["heating_return"] }),
      now("fouling_resistance", "resistance", { required }),
    ],
    more: DATASHEET,
    results: [
      figure("network_flow", "flow", { at: ["network_return"] }),
      figure("network_return", "temperature"),
      figure("heat_power", "power", { key: "power" }),
      figure("between_stages", "temperature"),
      figure("first_stage_share", "percent"),
      figure("heating_supply", "temperature"),
    ],
  },
  compare: {
    inputs: [
      figure("control_entry_id", "exchanger"),
      figure("start", "date"),
      figure("end", "date"),
    ],
    more: {
      title: "calculator.money",
      inputs: [
        figure("treatment_yearly_cost", "money"),
        figure("treatment_investment", "money"),
        price("cleaning_cost"),
      ],
    },
    results: [
      figure("slowing", "percent"),
      figure("yearly_saving", "money", { key: "economics.yearly_saving" }),
      figure("payback_years", "plain", { key: "economics.payback_years" }),
    ],
  },
  economics: {
    inputs: [
      price("cleaning_cost"),
      price("electricity_price"),
      price("return_temperature_penalty", "heat_price"),
      now("fouling_rate", "rate"),
    ],
    more: {
      title: "calculator.losses",
      inputs: [
        figure("fouling_resistance", "resistance"),
        figure("heat_power", "power"),
        figure("excess_return_temperature", "difference"),
        figure("extra_pressure_drop", "pressure"),
        figure("pumped_flow", "flow"),
      ],
    },
    results: [
      figure("daily_cost", "money"),
      figure("pumping_cost", "money"),
      figure("return_penalty_cost", "money"),
      figure("cleaning_interval", "days"),
      figure("cleanings_a_year", "plain"),
      figure("yearly_cost", "money"),
    ],
  },
};

export const inputsOf = ({ inputs, more }: Calculator): Input[] => [
  ...inputs,
  ...(more?.inputs ?? []),
];
