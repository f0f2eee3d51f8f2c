# What is best done about a corroding beam? All figures and prices are invented: put in your own.
format: 1
name: Repairs compared

beam:
  span: 7 m
  past_bearing: 200 mm                              # how far the steel runs on beyond the bearing's centre
  section: {shape: rectangle, width: 300 mm, height: 550 mm}
  cover: {dist: lognormal, mean: 15 mm, sd: 5 mm}   # to the stirrups
  concrete: {class: C25/30, water_cement_ratio: 0.6}
  bars:
    - {name: bottom, count: 6, diameter: 16 mm, grade: B500B, from_bottom: 33 mm}
  stirrups: {diameter: 10 mm, spacing: 150 mm, grade: B500B}

exposure: {class: XC3, relative_humidity: 82%}

loads:                                              # those that it has really carried, with no safety factors
  permanent: {dist: normal, mean: 14 kN/m, cov: 10%}
  imposed: {dist: gumbel, mean: 9 kN/m, cov: 25%, renews: 1 yr}

time: {built: 1975, assessed: 2026, ahead: 50 yr}

limit_states:
  flexure: {target: existing_cc2}

cost:
  currency: EUR
  damage: 2000000                                   # of a collapse
  discount_rate: 3%
  least_annual_beta: 3.3                            # the minimum for life safety, whatever it costs

sweep:
  strategy:
    - {name: do nothing}
    - {name: new cover, actions: [{type: cover_replacement, year: 2030, cost: 3500}]}
    - {name: plate, actions: [{type: strengthening, year: 2030, area: 600 mm2, cost: 2500}]}
