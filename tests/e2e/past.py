"""A past for an exchanger in a real Home Assistant: Zhadnov's boiler house, whose Φ/Φ0 is 0.342."""

from datetime import UTC, datetime, timedelta

from demo.client import wait_for

FOULED = {"hot_inlet": 105, "hot_outlet": 64, "cold_inlet": 47.5, "cold_outlet": 59.1}
DESIGN = {"design_hot_inlet": 110, "design_hot_outlet": 80, "design_cold_inlet": 70, "design_cold_outlet": 95}
MIDNIGHT = datetime.now(UTC).replace(hour=0, minute=0, second=0, microsecond=0)


def hours(first_day, days):
    """Return the hours of so many days, from so many days ago."""
    return [MIDNIGHT - timedelta(days=first_day, hours=-hour) for hour in range(days * 24)]


def add_exchanger(home, name):
    sensors = {port: f"sensor.{name}_{port}" for port in FOULED}
    for entity_id in sensors.values():
        home.set_state(entity_id, "unavailable")
    return home.add_entry({"name": name.title()} | sensors | DESIGN)


def ratios(home, entry):
    days = home.call("heat_exchanger.get_history", response=True, config_entry_id=entry)["days"]
    return [day["phi_ratio"] for day in days if day["phi_ratio"]]


def give_statistics(home, name, starts):
    """Put hourly means of an exchanger's sensors into the recorder."""
    for port, value in FOULED.items():
        metadata = {"statistic_id": f"sensor.{name}_{port}", "source": "recorder", "name": None, "has_sum": False}
        metadata |= {"mean_type": 1, "unit_of_measurement": "°C", "unit_class": "temperature"}
        stats = [
            {"start": hour.isoformat(), "mean": value + n % 3 / 20, "min": value - 0.2, "max": value + 0.3}
            for n, hour in enumerate(starts)
        ]
        home.ws("recorder/import_statistics", metadata=metadata, stats=stats)
    last = {"statistic_ids": [f"sensor.{name}_cold_outlet"], "start_time": starts[-1].isoformat(), "period": "hour"}
    wait_for(lambda: home.ws("recorder/statistics_during_period", **last), "the statistics")


def import_hours(home, entry, starts):
    """Import a log with a row for each of these hours."""
    rows = [
        ",".join([hour.isoformat(), *(f"{value + n % 3 / 20:.2f}" for value in FOULED.values())])
        for n, hour in enumerate(starts)
    ]
    log = home.media / "log.csv"
    log.write_text("\n".join([",".join(["time", *FOULED]), *rows]))
    home.call("heat_exchanger.import_log", config_entry_id=entry, path=str(log))


def record_cleaning(home, entry, days_ago, note):
    when = (MIDNIGHT - timedelta(days=days_ago)).isoformat()
    home.call("heat_exchanger.record_cleaning", config_entry_id=entry, time=when, note=note)


def notes(home, entry):
    cleanings = home.call("heat_exchanger.get_history", response=True, config_entry_id=entry)["cleanings"]
    return [cleaning["note"] for cleaning in cleanings if cleaning["note"]]


def repairs(home):
    """Return the keys of the integration's standing repairs."""
    issues = home.ws("repairs/list_issues")["issues"]
    return {issue["translation_key"] for issue in issues if issue["domain"] == "heat_exchanger"}
