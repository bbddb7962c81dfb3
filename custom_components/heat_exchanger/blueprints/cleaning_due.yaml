blueprint:
  name: "Heat exchanger: cleaning due date to a to-do list or calendar"
  description: >-
    Puts an approaching cleaning in a to-do list, a calendar or both. The to-do item follows the forecast and is
    ticked off after the cleaning. The calendar event is made once and is not moved.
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
    todo_list:
      name: To-do list
      default: ""
      selector:
        entity:
          filter:
            domain: todo
            supported_features:
              - todo.TodoListEntityFeature.SET_DUE_DATE_ON_ITEM
    calendar:
      name: Calendar
      default: ""
      selector:
        entity:
          filter:
            domain: calendar
            supported_features:
              - calendar.CalendarEntityFeature.CREATE_EVENT
    days_ahead:
      name: Days before the due date
      description: The nearer the date, the surer it is.
      default: 21
      selector:
        number:
          min: 0
          max: 180
          mode: box
    language:
      name: Language
      description: By default, the system language of Home Assistant.
      default: ""
      selector:
        language:
          languages: [en, ru, uk]
          native_name: true

mode: queued
max: 3
# Every run looks at every exchanger, so a run that is dropped loses nothing.
max_exceeded: silent

variables:
  todo_list: !input todo_list
  calendar: !input calendar
  days_ahead: !input days_ahead

triggers:
  - trigger: event
    event_type: heat_exchanger_alert_changed
    event_data:
      topic: cleaning_needed
  - trigger: time
    at: "06:00:00"

actions:
  - action: heat_exchanger.get_cleaning_plan
    data:
      exchangers: !input exchangers
      language: !input language
    response_variable: plan
  # A task's title names the previous cleaning, so it stands for one cleaning and is entered once.
  - variables:
      near: >-
        {{ plan.tasks | selectattr('due') | selectattr('days_left', 'le', days_ahead) | list }}

  - alias: Calendar
    if: "{{ calendar and has_value(calendar) and near | count > 0 }}"
    then:
      - action: calendar.get_events
        target:
          entity_id: "{{ calendar }}"
        data:
          start_date_time: "{{ now() - timedelta(days=730) }}"
          end_date_time: "{{ now() + timedelta(days=365) }}"
        response_variable: agenda
      - repeat:
          for_each: >-
            {{ near | rejectattr('title', 'in', agenda[calendar].events | map(attribute='summary') | list) | list }}
          sequence:
            - action: calendar.create_event
              target:
                entity_id: "{{ calendar }}"
              data:
                summary: "{{ repeat.item.title }}"
                description: "{{ repeat.item.message }}"
                start_date: "{{ repeat.item.due }}"
                end_date: "{{ (as_datetime(repeat.item.due) + timedelta(days=1)).date() }}"

  - alias: To-do list
    if: "{{ todo_list and has_value(todo_list) }}"
    then:
      - action: todo.get_items
        target:
          entity_id: "{{ todo_list }}"
        data:
          status: [needs_action, completed]
        response_variable: listed
      - variables:
          entered: "{{ listed[todo_list]['items'] }}"
          unfinished: "{{ entered | selectattr('status', 'eq', 'needs_action') | list }}"
          takes_description: "{{ state_attr(todo_list, 'supported_features') | bitwise_and(64) > 0 }}"
      - alias: Tick off what has been cleaned
        repeat:
          for_each: >-
            {{ unfinished | selectattr('summary', 'in', plan.tasks | sum(attribute='done_titles', start=[])) | list }}
          sequence:
            - action: todo.update_item
              target:
                entity_id: "{{ todo_list }}"
              data:
                item: "{{ repeat.item.summary }}"
                status: completed
      - repeat:
          for_each: "{{ plan.tasks | selectattr('due') | list }}"
          sequence:
            - variables:
                task: "{{ repeat.item }}"
                open_item: "{{ unfinished | selectattr('summary', 'eq', task.title) | first | default(none) }}"
                fields: >-
                  {{ dict({'item': task.title, 'due_date': task.due},
                          **({'description': task.message} if takes_description else {})) }}
            - choose:
                - alias: Follow the forecast, but leave an overdue item overdue
                  conditions: >-
                    {{ open_item is not none and open_item.due | default('') != task.due
                       and (task.days_left > 0 or open_item.due | default('9999') > task.due) }}
                  sequence:
                    - action: todo.update_item
                      target:
                        entity_id: "{{ todo_list }}"
                      data: "{{ fields }}"
                - conditions: "{{ task in near and task.title not in entered | map(attribute='summary') }}"
                  sequence:
                    - action: todo.add_item
                      target:
                        entity_id: "{{ todo_list }}"
                      data: "{{ fields }}"
