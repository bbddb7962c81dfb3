"""What would narrow this plant's estimate most."""

from typing import Final

from ..days.baseline import Baseline
from ..estimation.doubts import Doubts
from ..estimation.estimator import Estimator
from ..estimation.findings import flow_source
from ..plant import Application
from ..results import Addition, Estimate, FlowSource

_NARROW: Final = 0.1  # an interval of this width leaves nothing worth adding
_PINCHED: Final = 2.0  # K for a unit of ln resistance
_RESTLESS: Final = 3.0  # times the least scatter


def additions(estimator: Estimator, doubts: Doubts, baseline: Baseline, estimate: Estimate) -> tuple[Addition, ...]:
    """Return at most two, in the order of what they usually take off the interval."""
    belief, source = estimator.belief, flow_source(estimator)
    if estimate.high - estimate.low < _NARROW:
        return ()
    wanted = (
        (Addition.CLEAN_START, baseline.reference.start_unknown),
        (Addition.METER, source is FlowSource.NONE and not estimator.plant.published_method and belief.days > 1),
        (Addition.DATASHEET, belief.anchor.learned),
        (Addition.COLDER_WEATHER, doubts.sensitivity < _PINCHED and estimator.plant.application is Application.HEATING),
        (Addition.PROBES, belief.scatter.lasting[0] > _RESTLESS),
        (Addition.METER, source is not FlowSource.METER and not estimator.plant.published_method),
        (Addition.PROBES, True),
    )
    return tuple(dict.fromkeys(addition for addition, helps in wanted if helps))[:2]
