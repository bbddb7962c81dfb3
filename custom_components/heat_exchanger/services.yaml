analyze:
  fields:
    config_entry_id:
      selector: {config_entry: {integration: heat_exchanger}}
    hot_inlet:
      example: 68
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    hot_outlet:
      example: 53
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    cold_inlet:
      example: 9.8
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    cold_outlet:
      example: 58
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    hot_flow:
      selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
    cold_flow:
      example: 15.43
      selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
    heat_power:
      selector: {number: {mode: box, step: any, unit_of_measurement: kW}}
    readings:
      selector:
        object:
          multiple: true
          translation_key: calculator_row
          fields:
            hot_inlet:
              selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
            hot_outlet:
              selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
            cold_inlet:
              selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
            cold_outlet:
              selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
            hot_flow:
              selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
            cold_flow:
              selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
            heat_power:
              selector: {number: {mode: box, step: any, unit_of_measurement: kW}}
    limits:
      collapsed: true
      fields:
        cleanliness_limit:
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
        resistance_limit:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
    datasheet: &calculator_datasheet
      collapsed: true
      fields:
        exchanger_type:
          selector:
            select:
              options: [plate, shell_and_tube, shell_and_plate, coil]
              translation_key: exchanger_type
              mode: dropdown
        design_hot_inlet:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        design_hot_outlet:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        design_cold_inlet:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        design_cold_outlet:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        design_power:
          selector: {number: {mode: box, step: any}}
        design_power_unit:
          selector: {select: {options: [kw, gcal_h, kcal_h], translation_key: design_power_unit, mode: dropdown}}
        area:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²}}
        design_k:
          selector: {number: {mode: box, step: any}}
        design_clean_k:
          selector: {number: {mode: box, step: any}}
        design_k_unit:
          selector: {select: {options: [w_m2_k, kcal_m2_h_k], translation_key: design_k_unit, mode: dropdown}}
        design_margin:
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
        design_fouling:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
        design_hot_flow:
          selector: {number: {mode: box, step: any, unit_of_measurement: t/h}}
        design_cold_flow:
          selector: {number: {mode: box, step: any, unit_of_measurement: t/h}}
        design_hot_pressure_drop:
          selector: {number: {mode: box, step: any}}
        design_cold_pressure_drop:
          selector: {number: {mode: box, step: any}}
        design_pressure_unit:
          selector: {select: {options: [kpa, m_wc, bar], translation_key: design_pressure_unit, mode: dropdown}}
    plate_pack: &calculator_plate_pack
      collapsed: true
      fields:
        plate_model:
          example: rs_0_5r
          selector:
            select:
              options: [rs_0_5r]
              translation_key: plate_model
              mode: dropdown
        plates:
          example: 112
          selector: {number: {mode: box, step: 1}}
        plate_area:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²}}
        wall_thickness:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        hot_passes:
          example: 2
          selector: {number: {mode: box, step: 1}}
        cold_passes:
          example: 2
          selector: {number: {mode: box, step: 1}}
        wall_conductivity:
          selector: {number: {mode: box, step: any, unit_of_measurement: W/(m·K)}}
        nozzle_diameter:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
    plate_shape: &calculator_plate_shape
      collapsed: true
      fields:
        chevron_angle:
          selector: {number: {mode: box, step: any, unit_of_measurement: °}}
        channel_gap:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        corrugation_pitch:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        plate_width:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        plate_length:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        plate_diameter:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        nusselt_factor:
          selector: {number: {mode: box, step: any}}
        nusselt_exponent:
          selector: {number: {mode: box, step: any}}
        equivalent_diameter:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        channel_area:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²}}
        friction_length:
          selector: {number: {mode: box, step: any, unit_of_measurement: m}}
    tubes_and_coils: &calculator_tubes_and_coils
      collapsed: true
      fields:
        tube_inner_diameter:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        tube_outer_diameter:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        shell_diameter:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        tube_side:
          selector:
            select:
              options: [hot, cold]
              translation_key: tube_side
              mode: dropdown
        sections:
          selector: {number: {mode: box, step: 1}}
        section_length:
          selector: {number: {mode: box, step: any, unit_of_measurement: m}}
        tubes:
          selector: {number: {mode: box, step: 1}}
        shell_loss_factor:
          selector: {number: {mode: box, step: any}}
        coil_turns:
          selector: {number: {mode: box, step: any}}
        coil_diameter:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        coil_pitch:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        core_diameter:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        hot_steam:
          selector: {boolean: {}}
        steam_coefficient:
          selector: {number: {mode: box, step: any, unit_of_measurement: W/(m²·K)}}
    fluids: &calculator_fluids
      collapsed: true
      fields:
        hot_fluid:
          selector:
            select:
              options: [water, ethylene_glycol, propylene_glycol]
              translation_key: hot_fluid
              mode: dropdown
        hot_glycol_share:
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
        cold_fluid:
          selector:
            select:
              options: [water, ethylene_glycol, propylene_glycol]
              translation_key: cold_fluid
              mode: dropdown
        cold_glycol_share:
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
        deposit_type:
          selector:
            select:
              options: [mixed, oily, silicate, soft_carbonate, hard_carbonate, gypsum, iron_oxide]
              translation_key: deposit_type
              mode: dropdown
        arrangement:
          selector:
            select:
              options: [counterflow, parallel, plate_1_2, plate_2_1, plate_1_3, plate_3_1, plate_1_4, plate_4_1,
                plate_2_3, plate_3_2, plate_2_4, plate_4_2, shell_1_2, shell_2_4]
              translation_key: arrangement
              mode: dropdown
    heating: &calculator_heating
      collapsed: true
      fields:
        application:
          selector:
            select:
              options: [heating, hot_water, cooling]
              translation_key: application
              mode: dropdown
        design_outdoor_temperature:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        curve_supply:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        curve_return:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        indoor_temperature:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        max_hot_inlet:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        hot_supply:
          selector:
            select:
              options: [fixed, network_curve]
              translation_key: hot_supply
              mode: dropdown
        network_supply:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        network_floor:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        network_break_temperature:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        hot_flow_ratio:
          selector: {number: {mode: box, step: any}}
        cold_flow_ratio:
          selector: {number: {mode: box, step: any}}
    language: &calculator_language
      selector: {language: {languages: [en, ru, uk], native_name: true}}

rate:
  fields:
    config_entry_id:
      selector: {config_entry: {integration: heat_exchanger}}
    fouling_resistance:
      example: 0.7548
      selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
    hot_inlet:
      example: 68
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    cold_inlet:
      example: 9.8
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    cold_outlet:
      example: 58
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    cold_flow:
      example: 15.43
      selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
    hot_flow:
      selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
    remedies:
      collapsed: true
      fields:
        raise_hot_inlet_by:
          default: 5
          selector: {number: {mode: box, step: any, unit_of_measurement: K}}
        raise_hot_flow_by:
          default: 30
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
        add_surface:
          default: 20
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
    datasheet: *calculator_datasheet
    plate_pack: *calculator_plate_pack
    plate_shape: *calculator_plate_shape
    tubes_and_coils: *calculator_tubes_and_coils
    fluids: *calculator_fluids
    heating: *calculator_heating
    language: *calculator_language

size:
  fields:
    config_entry_id:
      selector: {config_entry: {integration: heat_exchanger}}
    hot_inlet:
      example: 110
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    hot_outlet:
      example: 80
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    cold_inlet:
      example: 70
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    cold_outlet:
      example: 95
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    heat_power:
      example: 1000
      selector: {number: {mode: box, step: any, unit_of_measurement: kW}}
    design_k:
      example: 5000
      selector: {number: {mode: box, step: any}}
    design_k_unit:
      selector: {select: {options: [w_m2_k, kcal_m2_h_k], translation_key: design_k_unit, mode: dropdown}}
    fouling_resistance:
      selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
    deposit_thickness:
      example: 0.2
      selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
    deposit_type:
      selector:
        select:
          options: [mixed, oily, silicate, soft_carbonate, hard_carbonate, gypsum, iron_oxide]
          translation_key: deposit_type
          mode: dropdown
    deposit_conductivity:
      selector: {number: {mode: box, step: any, unit_of_measurement: W/(m·K)}}
    check:
      collapsed: true
      fields:
        allowed_hot_pressure_drop:
          selector: {number: {mode: box, step: any, unit_of_measurement: kPa}}
        allowed_cold_pressure_drop:
          selector: {number: {mode: box, step: any, unit_of_measurement: kPa}}
    datasheet:
      collapsed: true
      fields:
        exchanger_type:
          selector:
            select:
              options: [plate, shell_and_tube, shell_and_plate, coil]
              translation_key: exchanger_type
              mode: dropdown
        design_hot_inlet:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        design_hot_outlet:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        design_cold_inlet:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        design_cold_outlet:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        design_power:
          selector: {number: {mode: box, step: any}}
        design_power_unit:
          selector: {select: {options: [kw, gcal_h, kcal_h], translation_key: design_power_unit, mode: dropdown}}
        area:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²}}
        design_clean_k:
          selector: {number: {mode: box, step: any}}
        design_margin:
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
        design_fouling:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
        design_hot_flow:
          selector: {number: {mode: box, step: any, unit_of_measurement: t/h}}
        design_cold_flow:
          selector: {number: {mode: box, step: any, unit_of_measurement: t/h}}
        design_hot_pressure_drop:
          selector: {number: {mode: box, step: any}}
        design_cold_pressure_drop:
          selector: {number: {mode: box, step: any}}
        design_pressure_unit:
          selector: {select: {options: [kpa, m_wc, bar], translation_key: design_pressure_unit, mode: dropdown}}
    plate_pack:
      collapsed: true
      fields:
        plate_model:
          selector:
            select:
              options: [rs_0_5r]
              translation_key: plate_model
              mode: dropdown
        plates:
          selector: {number: {mode: box, step: 1}}
        plate_area:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²}}
        wall_thickness:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
        hot_passes:
          selector: {number: {mode: box, step: 1}}
        cold_passes:
          selector: {number: {mode: box, step: 1}}
        wall_conductivity:
          selector: {number: {mode: box, step: any, unit_of_measurement: W/(m·K)}}
        nozzle_diameter:
          selector: {number: {mode: box, step: any, unit_of_measurement: mm}}
    plate_shape: *calculator_plate_shape
    tubes_and_coils: *calculator_tubes_and_coils
    fluids:
      collapsed: true
      fields:
        hot_fluid:
          selector:
            select:
              options: [water, ethylene_glycol, propylene_glycol]
              translation_key: hot_fluid
              mode: dropdown
        hot_glycol_share:
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
        cold_fluid:
          selector:
            select:
              options: [water, ethylene_glycol, propylene_glycol]
              translation_key: cold_fluid
              mode: dropdown
        cold_glycol_share:
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
        arrangement:
          selector:
            select:
              options: [counterflow, parallel, plate_1_2, plate_2_1, plate_1_3, plate_3_1, plate_1_4, plate_4_1,
                plate_2_3, plate_3_2, plate_2_4, plate_4_2, shell_1_2, shell_2_4]
              translation_key: arrangement
              mode: dropdown
    heating: *calculator_heating
    language: *calculator_language

two_stage:
  fields:
    config_entry_id:
      selector: {config_entry: {integration: heat_exchanger}}
    scheme:
      example: mixed
      default: mixed
      selector:
        select:
          options: [parallel, mixed, series]
          translation_key: scheme
          mode: dropdown
    hot_inlet:
      example: 68
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    cold_inlet:
      example: 9.8
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    cold_outlet:
      example: 58
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    cold_flow:
      example: 15.43
      selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
    heating_return:
      example: 41
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    heating_flow:
      example: 68.6
      selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
    fouling_resistance:
      example: 0.7548
      selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
    first_stage_max_pressure_drop:
      selector: {number: {mode: box, step: any, unit_of_measurement: kPa}}
    stages:
      collapsed: true
      fields:
        first_stage_entry_id:
          selector: {config_entry: {integration: heat_exchanger}}
        first_stage_fouling_resistance:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
        first_stage:
          selector:
            object: {}
        second_stage_entry_id:
          selector: {config_entry: {integration: heat_exchanger}}
        second_stage_fouling_resistance:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
        second_stage:
          selector:
            object: {}
    table:
      collapsed: true
      fields:
        vary:
          example: hot_inlet
          selector:
            select:
              options: [hot_inlet, cold_inlet, cold_outlet, cold_flow, heating_return, heating_flow]
              translation_key: vary
              mode: dropdown
        vary_to:
          example: 93
          selector: {number: {mode: box, step: any}}
        vary_steps:
          default: 6
          selector: {number: {mode: box, step: 1}}
        conditions:
          selector:
            object:
              multiple: true
              translation_key: calculator_row
              fields:
                hot_inlet:
                  selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
                cold_inlet:
                  selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
                cold_outlet:
                  selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
                cold_flow:
                  selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
                heating_return:
                  selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
                heating_flow:
                  selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
    datasheet: *calculator_datasheet
    plate_pack: *calculator_plate_pack
    plate_shape: *calculator_plate_shape
    tubes_and_coils: *calculator_tubes_and_coils
    fluids: *calculator_fluids
    heating: *calculator_heating
    language: *calculator_language

compare:
  fields:
    config_entry_id:
      selector: {config_entry: {integration: heat_exchanger}}
    start:
      selector: {date: {}}
    end:
      selector: {date: {}}
    control_entry_id:
      selector: {config_entry: {integration: heat_exchanger}}
    control_start:
      selector: {date: {}}
    control_end:
      selector: {date: {}}
    tests:
      collapsed: true
      fields:
        readings:
          example: '[{"date": "2026-01-05", "fouling_resistance": 0.01}, {"date": "2026-01-19", "fouling_resistance":
            0.02}, {"date": "2026-02-02", "fouling_resistance": 0.04}, {"date": "2026-02-16", "fouling_resistance":
            0.05}, {"date": "2026-03-02", "fouling_resistance": 0.06}, {"date": "2026-03-16", "fouling_resistance":
            0.08}]'
          selector:
            object:
              multiple: true
              translation_key: calculator_row
              fields:
                date:
                  required: true
                  selector: {date: {}}
                fouling_resistance:
                  required: true
                  selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
                cleaned:
                  selector: {boolean: {}}
              label_field: date
              description_field: fouling_resistance
        control_readings:
          example: '[{"date": "2026-01-05", "fouling_resistance": 0.02}, {"date": "2026-01-19", "fouling_resistance":
            0.09}, {"date": "2026-02-02", "fouling_resistance": 0.15}, {"date": "2026-02-16", "fouling_resistance":
            0.23}, {"date": "2026-03-02", "fouling_resistance": 0.29}, {"date": "2026-03-16", "fouling_resistance":
            0.36}]'
          selector:
            object:
              multiple: true
              translation_key: calculator_row
              fields:
                date:
                  required: true
                  selector: {date: {}}
                fouling_resistance:
                  required: true
                  selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
                cleaned:
                  selector: {boolean: {}}
              label_field: date
              description_field: fouling_resistance
    money:
      collapsed: true
      fields:
        treatment_yearly_cost:
          example: 200
          default: 0
          selector: {number: {mode: box, step: any}}
        treatment_investment:
          example: 1500
          default: 0
          selector: {number: {mode: box, step: any}}
        capital_charge:
          default: 15
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
        cleaning_cost:
          example: 400
          selector: {number: {mode: box, step: any}}
        electricity_price:
          selector: {number: {mode: box, step: any}}
        return_temperature_penalty:
          selector: {number: {mode: box, step: any}}
        penalty_free_return:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        pump_efficiency:
          selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
        resistance_limit:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
        running_days:
          selector: {number: {mode: box, step: any, unit_of_measurement: d}}
    language: *calculator_language

economics:
  fields:
    config_entry_id:
      selector: {config_entry: {integration: heat_exchanger}}
    cleaning_cost:
      example: 400
      selector: {number: {mode: box, step: any}}
    electricity_price:
      example: 0.2
      selector: {number: {mode: box, step: any}}
    return_temperature_penalty:
      example: 0.3
      selector: {number: {mode: box, step: any}}
    penalty_free_return:
      selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
    pump_efficiency:
      selector: {number: {mode: box, step: any, unit_of_measurement: '%'}}
    state:
      collapsed: true
      fields:
        fouling_resistance:
          example: 0.2
          selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
        fouling_rate:
          example: 0.06
          selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW / 30 d}}
        heat_power:
          example: 500
          selector: {number: {mode: box, step: any, unit_of_measurement: kW}}
        excess_return_temperature:
          example: 3
          selector: {number: {mode: box, step: any, unit_of_measurement: K}}
        hot_outlet:
          selector: {number: {mode: box, step: any, unit_of_measurement: °C}}
        extra_pressure_drop:
          example: 30
          selector: {number: {mode: box, step: any, unit_of_measurement: kPa}}
        pumped_flow:
          example: 20
          selector: {number: {mode: box, step: any, unit_of_measurement: m³/h}}
        resistance_limit:
          selector: {number: {mode: box, step: any, unit_of_measurement: m²·K/kW}}
        running_days:
          selector: {number: {mode: box, step: any, unit_of_measurement: d}}
    language: *calculator_language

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
          options: [work_order, acceptance, shortfall]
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
          options: [cleaning_needed, capacity_at_risk, sensor_problem, supply_shortfall]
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

undo_import:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: heat_exchanger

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

record_changeover:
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
