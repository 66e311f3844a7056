"""What `calibrate` and `monitor` share: the state of the rig, and the model of it, by row."""
