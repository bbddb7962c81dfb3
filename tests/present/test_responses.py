"""Findings reach cards and actions in users' units, and what is unknown stays null."""

import json
import math

from custom_components.heat_exchanger.analysis.plant import Method
from custom_components.heat_exchanger.analysis.results import (
    Addition,
    Basis,
    DataStatus,
    FlowSource,
    Operation,
    Reference,
    ShortfallCause,
    Status,
    Supply,
)
from custom_components.heat_exchanger.present.responses import status_json

RUNNING = Operation(DataStatus.OK)


def test_findings_are_plain_json_in_per_cent_and_kelvins():
    status = Status(
        Method.RESISTANCE,
        RUNNING,
        reference=Reference(Basis.FIRST_DAYS, None, None, 4000, clean_k_assumed=True, start_unknown=True),
        flow_source=FlowSource.RADIATORS,
        learned=0.426,
        additions=(Addition.METER,),
        at_least=0.1712,
        supply=Supply(True, 3.26, ShortfallCause.PRIMARY_FLOW, hot_inlet=math.nan),
    )
    shown = json.loads(json.dumps(status_json(status), allow_nan=False))

    assert shown["reference"]["start_unknown"] is True
    assert (shown["flow_source"], shown["additions"]) == ("radiators", ["meter"])
    assert (shown["learned"], shown["at_least"]) == (43, 17.1)
    assert [shown["supply"][key] for key in ("deficit", "cause", "hot_inlet")] == [3.3, "primary_flow", None]


def test_what_is_not_known_is_null():
    shown = status_json(Status(Method.PHI, RUNNING))
    assert [shown[key] for key in ("estimate", "at_least", "supply", "unconfirmed_cleaning")] == [None] * 4
