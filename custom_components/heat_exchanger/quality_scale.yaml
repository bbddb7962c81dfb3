# The project's own assessment. Home Assistant grades only the integrations of its core, so the manifest claims no tier.
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: done
    comment: Nothing outside is polled. The sources' states are sampled once a minute.
  brands:
    status: todo
    comment: Home Assistant serves the icon from brand/, but the brands repository has no entry.
  common-modules: done
  config-flow: done
  config-flow-test-coverage:
    status: todo
    comment: The flows are tested, but full coverage of them is not enforced.
  dependency-transparency:
    status: done
    comment: Only numpy, which Home Assistant ships.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: There are no conditions.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: There are no triggers. The event entity is in docs/manual/entities.md.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: done
    comment: There is no connection. The forms check the sensors, their units and order, and the datasheet.
  test-before-setup:
    status: done
    comment: >-
      Impossible settings fail the set-up, and unusable storage has it retried. A missing source or a datasheet
      that contradicts itself does neither: it raises a repair, and the stored verdict is shown.
  unique-config-entry:
    status: done
    comment: The same name on the same sensors is refused. Another name may judge them by another reference.

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable:
    status: done
    comment: Duty goes unavailable with its sources. Slow estimates stay, with the time that they were measured.
  integration-owner:
    status: todo
    comment: The manifest names no code owner.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: There are no credentials.
  test-coverage:
    status: todo
    comment: The tests enforce 95 % of branches for the integration as a whole, not for each module.

  # Gold
  devices: done
  diagnostics: done
  discovery:
    status: exempt
    comment: Only the operator knows which sensors are on which pipe.
  discovery-update-info:
    status: exempt
    comment: There is no discovery and no network address.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices:
    status: done
    comment: Any sensor entities serve. docs/manual/sensors.md says which probes and meters suit.
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: An entry is one device.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: exempt
    comment: An entry is one device, which goes with it.

  # Platinum
  async-dependency:
    status: exempt
    comment: No dependency talks to a device or service. The analysis and the reading of files run in the executor.
  inject-websession:
    status: exempt
    comment: No HTTP request is made.
  strict-typing: done
