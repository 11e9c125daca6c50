# Wigley's parabolic hull, whose hydrostatics have closed forms: at 6.25 m,
# volume 4/9 L B T = 2777.8 m3, waterplane 2/3 L B = 666.7 m2, KB 5/8 T = 3.906 m.
form: wigley
length_m: 100
beam_m: 10
draught_m: 6.25
depth_m: 10
