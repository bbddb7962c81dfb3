create_report:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: heat_exchanger
    kind:
      selector:
        select:
          translation_key: report_kind
          options: [work_order, acceptance]
    start:
      selector:
        date:
    end:
      selector:
        date:
    language:
      selector:
        language:
          languages: [en, ru, uk]
          native_name: true
    decimal_mark:
      selector:
        select:
          translation_key: csv_decimal_mark
          options: [point, comma]

send_notices:
  fields:
    topic:
      required: true
      example: cleaning_needed
      selector:
        select:
          translation_key: notice_topic
          options: [cleaning_needed, capacity_at_risk, sensor_problem]
    exchangers:
      selector:
        device:
          multiple: true
          filter:
            integration: heat_exchanger
    phones:
      selector:
        device:
          multiple: true
          filter:
            integration: mobile_app
    notify_entities:
      selector:
        entity:
          multiple: true
          filter:
            domain: notify
    notify_actions:
      example: notify.email
      selector:
        text:
          multiple: true
    remind_after:
      selector:
        number:
          min: 0
          max: 90
          mode: box
    language:
      selector:
        language:
          languages: [en, ru, uk]
          native_name: true
    test:
      selector:
        boolean:
    automation:
      example: automation.tell_the_crew
      selector:
        text:

get_cleaning_plan:
  fields:
    exchangers:
      selector:
        device:
          multiple: true
          filter:
            integration: heat_exchanger
    language:
      selector:
        language:
          languages: [en, ru, uk]
          native_name: true

import_log:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: heat_exchanger
    path:
      required: true
      example: /media/archive.csv
      selector:
        text:
    columns:
      example: '{"time": "Date", "hot_inlet": "T1", "hot_outlet": "T2", "cold_inlet": "T21", "cold_outlet": "T11"}'
      selector:
        object:
    units:
      example: '{"heat_energy": "Gcal", "hot_flow": "t/h"}'
      selector:
        object:
    time_zone:
      example: Europe/Kyiv
      selector:
        text:
    sheet:
      selector:
        text:
    date_order:
      selector:
        select:
          translation_key: date_order
          options: [day_first, month_first]
    decimal_mark:
      selector:
        select:
          translation_key: decimal_mark
          options: [point, comma]

backfill:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: heat_exchanger
    start:
      selector:
        datetime:

delete_history:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: heat_exchanger
    start:
      required: true
      selector:
        datetime:
    end:
      required: true
      selector:
        datetime:

record_cleaning:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: heat_exchanger
    time:
      example: "2026-01-15 14:00:00"
      selector:
        datetime:
    method:
      selector:
        select:
          translation_key: cleaning_method
          options:
            - chemical
            - opened
    new_gaskets:
      selector:
        boolean:
    note:
      example: "Citric acid, 4 hours"
      selector:
        text:

delete_cleaning:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: heat_exchanger
    time:
      required: true
      example: "2026-01-15 14:00:00"
      selector:
        datetime:

set_baseline:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: heat_exchanger
    start:
      required: true
      example: "2026-01-16"
      selector:
        date:
    end:
      required: true
      example: "2026-01-22"
      selector:
        date:

clear_baseline:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: heat_exchanger

get_history:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: heat_exchanger
    start:
      example: "2025-10-01"
      selector:
        date:
    end:
      example: "2026-04-30"
      selector:
        date:
