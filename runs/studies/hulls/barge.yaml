# A box barge: at 2 m it displaces 820 t, with KM = T/2 + B2/12T = 5.167 m.
form: box
length_m: 40
beam_m: 10
depth_m: 5
draught_m: 2
