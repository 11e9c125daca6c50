# A test with draught readings, a hydrostatic table and a spreadsheet of made-up readings.
#   hullfront incline inclining-barge.yaml
name: Barge, 40 x 10 m
hydrostatics: barge-hydrostatics.csv    # or "hull: FILE"
lpp_m: 40
draught_aft_m: [2.12, 2.10]             # port and starboard, at the perpendicular
draught_fore_m: [1.89, 1.89]
density_kg_m3: 1012
readings: barge-readings.csv
pendulum_lengths_m: [4.5, 4.0]
slack_tanks:
  - {name: fuel, length_m: 4, breadth_m: 3, density_kg_m3: 850}
remove:
  - {name: test weights, mass_t: 32, lcg_m: 20, kg_m: 3.9}
  - {name: fuel, mass_t: 8.2, lcg_m: 5, kg_m: 0.4}
