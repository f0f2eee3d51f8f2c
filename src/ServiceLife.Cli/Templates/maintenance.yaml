# A car park of 1974 in salt. What should its owner do, and what will it cost in which year?
# All figures and prices are invented: put in your own.
format: 1
name: Car park, level 2

beam:
  span: 7.5 m
  past_bearing: 300 mm                                      # how far the steel runs on beyond the bearing's centre
  section: {shape: tee, height: 600 mm, web_width: 300 mm, top_flange_width: 1500 mm, top_flange_thickness: 150 mm}
  cover: {dist: lognormal, mean: 30 mm, sd: 8 mm}
  concrete: {class: C25/30, cement: CEM I 42.5 N, water_cement_ratio: 0.55}
  bars:
    - {name: bottom, count: 4, diameter: 25 mm, grade: B500B, from_bottom: 53 mm}
  stirrups: {diameter: 10 mm, spacing: 250 mm, grade: B500B}

exposure: {class: XD3, temperature: 10 degC}

loads:
  permanent: {dist: normal, mean: 13 kN/m, cov: 8%}
  imposed: {dist: gumbel, mean: 7 kN/m, cov: 20%, renews: 1 yr}

time: {built: 1974, assessed: 2026, ahead: 30 yr}

# Add your own surveys. No example is switched on, so that invented findings cannot count beside yours.
# inspections:
#   - {type: delamination, share: 8%, surveyed: 600 m2}       # cracked, hollow or spalled
#   - {type: half_cell, active: 31, places: 140}              # or a file of potentials, with its electrode

limit_states:
  flexure: {target: existing_cc2}
  shear: {target: existing_cc2}

cost:
  currency: GBP
  count: 80                                                 # like beams; every cost is for them all
  damage: 1500000                                           # of a collapse
  discount_rate: 3%
  least_annual_beta: 3.54                                   # the minimum for life safety, whatever it costs

sweep:
  strategy:
    - {name: leave it}
    - name: patch as found
      inspect: {every: 3 yr, cost: 4000}
      repair: {above: 5%, unit_cost: 400/m2, fixed_cost: 15000}
    - name: patch and seal
      inspect: {every: 3 yr, cost: 4000}
      repair: {above: 5%, unit_cost: 400/m2, fixed_cost: 15000}
      actions:
        - {type: coating, year: 2027, every: 15 yr, slows: 95%, lasts: 15 yr, cost: 45/m2}
    - name: cathodic protection
      actions:
        - {type: patch, year: 2027, unit_cost: 400/m2, fixed_cost: 15000}
        - {type: cathodic_protection, year: 2027, lasts: 30 yr, cost: 250/m2, yearly_cost: 3000}
    - name: limit the load, then rebuild
      actions:
        - {type: load_restriction, year: 2027, share: 70%}
        - {type: replacement, year: 2040, cost: 1200000, set: {beam.concrete.cement: CEM III/B 42.5}}
