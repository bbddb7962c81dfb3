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
          translation_key: decimal_mark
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
