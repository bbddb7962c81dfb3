blueprint:
  name: "Heat exchanger: supply below its setpoint"
  description: >-
    Tells that the supply stays too cold, and why: fouling, too little primary flow, or a primary supply below its curve.
    The exchanger's settings need a heating curve or a setpoint. Choose "Run actions" to test.
  domain: automation
  homeassistant:
    min_version: 2026.3.0
  input:
    exchangers:
      name: Exchangers
      description: Leave empty for all of them, including those added later.
      default: []
      selector:
        device:
          multiple: true
          filter:
            integration: heat_exchanger
    phones:
      name: Phones
      description: Devices with the Home Assistant app.
      default: []
      selector:
        device:
          multiple: true
          filter:
            integration: mobile_app
    notify_entities:
      name: Telegram chats and other recipients
      description: Any notify entities.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: notify
    notify_actions:
      name: Notify actions
      description: >-
        For recipients that have no entity, such as notify.email.
        With no recipient at all, the notification appears in Home Assistant.
      default: []
      selector:
        text:
          multiple: true
    remind_after:
      name: Remind after, days
      description: 0 for no reminders.
      default: 1
      selector:
        number:
          min: 0
          max: 90
          mode: box
    remind_at:
      name: Time of reminders
      default: "09:00:00"
      selector:
        time:
    language:
      name: Language
      description: By default, the system language of Home Assistant.
      default: ""
      selector:
        language:
          languages: [en, ru, uk]
          native_name: true
    extra_actions:
      name: Extra actions
      description: Run for each notification. Templates can use title, message, name and config_entry_id.
      default: []
      selector:
        action:

mode: queued
max: 3
# Every run looks at every exchanger, so a run that is dropped loses nothing.
max_exceeded: silent

variables:
  remind_after: !input remind_after

# The action remembers whom it has told, so no trigger repeats a notification.
triggers:
  - trigger: event
    event_type: heat_exchanger_alert_changed
    event_data:
      topic: supply_shortfall
  - trigger: homeassistant
    event: start
  - alias: Try again where sending failed
    trigger: time_pattern
    minutes: 7
  - trigger: time
    at: !input remind_at
    id: reminder

actions:
  - action: heat_exchanger.send_notices
    data:
      topic: supply_shortfall
      exchangers: !input exchangers
      phones: !input phones
      notify_entities: !input notify_entities
      notify_actions: !input notify_actions
      language: !input language
      remind_after: "{{ remind_after if trigger.id | default('') == 'reminder' else 0 }}"
      test: "{{ trigger.platform is none }}"
      automation: "{{ this.entity_id }}"
    response_variable: sent
  - repeat:
      for_each: "{{ sent.notices }}"
      sequence:
        - variables:
            title: "{{ repeat.item.title }}"
            message: "{{ repeat.item.message }}"
            name: "{{ repeat.item.name }}"
            config_entry_id: "{{ repeat.item.config_entry_id }}"
        - sequence: !input extra_actions
