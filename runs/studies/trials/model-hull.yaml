# The hull of inclining-model.yaml: wall sides over half an ellipse.
form: prism
length_m: 0.21
beam_m: 0.07
depth_m: 0.10
ellipse_depth_m: 0.007
