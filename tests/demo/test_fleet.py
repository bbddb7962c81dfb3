"""The demo's seasons."""

from datetime import UTC, datetime

import numpy as np

from demo import fleet


def test_any_date_finds_the_same_winter_day():
    dates = (datetime(2027, 7, 14, 23, 59, tzinfo=UTC), datetime(2028, 2, 29, tzinfo=UTC))
    summer, leap_day = (fleet.Fleet(now).seasons for now in dates)
    for name, season in summer.items():
        assert season.time[0] < dates[0].timestamp() < season.time[-1]
        assert np.array_equal(season.columns["hot_outlet"], leap_day[name].columns["hot_outlet"])
    today = {name: season.truth.cleanliness[fleet.DAYS_BEHIND] for name, season in summer.items()}
    assert today[fleet.CLEAN] > 0.9
    assert 0.6 < today[fleet.NEAR_LIMIT] < 0.65
    assert today[fleet.FOULED] < 0.4
