format: 1
name: IEEE 33-bus, the paper's settings
network: .                # folder with buses.csv, lines.csv and sources.csv
poles: poles.csv
synthetic_poles: true     # drawn from published distributions, not surveyed
hazard:                   # annual peak gust in Harris County, Texas; any direction
  type: weibull
  scale_mph: 45.4
  shape: 1.2
budgets:
  poles: 50
  uncertainty_bits: 10
costs:
  pole: 3350
  shed_per_kwh: 17.4
  crew_hour: 560
  crew_trip: 10
repair:
  crews: 3
  hours_per_pole: 9
timeline:
  storm_hours: 24
  control_hours: 72
model:
  flow: one-way
  worst_case: first-hour
  reconfiguration: true
search:
  population: 20
  generations: 400
  scale_factor: 0.8
  crossover_rate: 0.7
  seed: 1
