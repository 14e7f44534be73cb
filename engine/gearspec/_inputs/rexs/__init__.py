"""Turns a gearbox model in REXS, the exchange format of the FVA, into a case file.

files and formats read the model. stages, bodies and power_flow find the train and its loads.
roles and stage_inputs read each stage's inputs as spec/rexs/ directs, load_cases picks what is
rated, and case_file writes it. attributes keeps track of what was read, and reports the rest.
"""
