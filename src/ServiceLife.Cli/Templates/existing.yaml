# The remaining life of a beam that stands. All figures are invented: put in your own.
format: 1
name: Remaining life of a roof beam

beam:                                               # as drawn, with the scatter expected before the survey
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
  imposed: {dist: gumbel, mean: 9 kN/m, cov: 25%, renews: 1 yr}   # the largest of each year

time: {built: 1975, assessed: 2026, ahead: 50 yr}

# Add your own surveys. No example is switched on, so that invented readings cannot count beside yours.
# inspections:
#   - {type: cover, file: survey.csv, column: cover}
#   - {type: carbonation_depth, year: 2024, values: [14 mm, 21 mm, 17 mm]}

limit_states:
  flexure: {target: existing_cc3}                   # or existing_cc1, existing_cc2, or target_beta
