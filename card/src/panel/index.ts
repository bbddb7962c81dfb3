/** The sidebar panel. It brings the cards' elements along, so it needs no other bundle. */
import { define } from "../register";
import { CalculatorPage } from "./calculators/page";
import { ExchangerPage } from "./exchanger-page";
import { HelpPage } from "./help-page";
import { HistoryChart } from "./history/chart";
import { ImportPage } from "./import-page";
import { LogPage } from "./log-page";
import { ReportPage } from "./report-page";
import { Shell } from "./shell";

define({
  "heat-exchanger-history": HistoryChart,
  "heat-exchanger-log": LogPage,
  "heat-exchanger-import": ImportPage,
  "heat-exchanger-report": ReportPage,
  "heat-exchanger-page": ExchangerPage,
  "heat-exchanger-calculator": CalculatorPage,
  "heat-exchanger-help": HelpPage,
  "heat-exchanger-panel": Shell,
});
