# A 120 m general cargo ship of the built-in merchant form.
form: merchant
length_m: 120                  # between perpendiculars
beam_m: 20
draught_m: 7.5
depth_m: 11
cb: 0.70
cm: 0.98
lcb_percent: 0                 # forward of midship
bulb_length_ratio: 0.025
