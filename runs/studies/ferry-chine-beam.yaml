# Which hulls are worth drawing for a 25 m Amazon express ferry? Every candidate carries the same
# 100 passengers 437 km at 24 kn, with the structure, engine and fuel that its own shape calls for.
#
#   ./hullfront run runs/studies/ferry-chine-beam.yaml
#   ./hullfront list fast-craft        every input, output and check
name: ferry-chine-beam
problem: fast-craft
inputs:                        # fixed; all others keep their defaults, which are the existing boat
  speed_kn: 24
  passengers: 100
  density_kg_m3: 1000          # a river
  viscosity_m2_s: 0.85e-6      # at 27 °C
  wash_distance_m: 30
variables:
  beam_m: {min: 3.2, max: 4.8}
  chine_beam_ratio: {min: 0.35, max: 0.98}
  depth_m: {min: 1.1, max: 1.7}
  deadrise_transom_deg: {min: 6, max: 18}
  deadrise_mid_deg: {min: 10, max: 22}
  transom_beam_ratio: {min: 0.8, max: 1}
  bow_fullness: {min: 0.1, max: 0.8}
derived:
  warp_deg: deadrise_mid_deg - deadrise_transom_deg
objectives:
  resistance_kN: minimise
  gm_m: maximise
  wash_height_m: minimise
constraints:                   # beside the built-in checks of stability, freeboard, seats and trim
  draught_m: {max: 1.0}        # for the landings at low water
  warp_deg: {min: 0, max: 10}  # the bottom flattens towards the transom, as a fast hull's should
search: {algorithm: auto, evaluations: 20000, seed: 1}
