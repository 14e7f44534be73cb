"""The entries of Gearbox, as the runtime reads them.

Generated from spec/ by `gearspec build`. Do not edit.
"""

from gearspec._model.entries import *
from gearspec._model.plots import Plot
from gearspec._model.standard import Header, overlaid

HEADER = Header('Gearbox', title='Power flow from stage to stage', is_base=True, kind='gearbox', parts=(Part('stage', 'The stage'), Part('fast', 'The fast shaft', given=(('torque', 'T_into_fast'), ('speed', 'n_into_fast'))), Part('slow', 'The slow shaft', given=(('torque', 'T_into_slow'), ('speed', 'n_into_slow'))), Part('next', 'The next stage', given=(('T_in', 'T_out'), ('n_in', 'n_out'), ('slowed_before', 'slows')))))

TOPICS = {
    'standards/gearbox': Topic('standards/gearbox', 'Power flow from stage to stage', 'Gearbox kinematics', about="Torque and speed pass from each stage to the next without losses, unless the next one has its own. Of a stage's shafts two turn, a fast one and a slow one."),
}

ENTRIES = {
    'T_in': Entry('T_in', 'Torque from the stage before', 'T_{\\mathrm{in}}', 'N*m', 'standards/gearbox', Citation(), Place(file='spec/standards/gearbox.yaml', line=20), range=Range(0.0, 10000000000.0, low_excluded=True), is_input=True),
    'n_in': Entry('n_in', 'Speed from the stage before', 'n_{\\mathrm{in}}', '1/min', 'standards/gearbox', Citation(), Place(file='spec/standards/gearbox.yaml', line=21), range=Range(0.0, 500000.0), is_input=True),
    'slowed_before': Entry('slowed_before', 'The stage before reduces the speed', '\\text{slowed before}', None, 'standards/gearbox', Citation(), Place(file='spec/standards/gearbox.yaml', line=22), kind='flag', is_input=True),
    'slows': Entry('slows', 'Power enters at the fast shaft', '\\text{slows}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled', note='Unless the case names a shaft, a stage goes on as the one before it does.'), Place(file='spec/standards/gearbox.yaml', line=25), kind='flag', cases=(Case(Citation(document='Gearbox kinematics', evidence='recalled', note='Unless the case names a shaft, a stage goes on as the one before it does.'), Place(file='spec/standards/gearbox.yaml', line=31), when=('or', ('compare', ('==',), ('name', 'stage.input'), ('word', 'fast')), ('compare', ('==',), ('name', 'stage.output'), ('word', 'slow'))), value=('flag', True)), Case(Citation(document='Gearbox kinematics', evidence='recalled', note='Unless the case names a shaft, a stage goes on as the one before it does.'), Place(file='spec/standards/gearbox.yaml', line=32), when=('or', ('compare', ('==',), ('name', 'stage.input'), ('word', 'slow')), ('compare', ('==',), ('name', 'stage.output'), ('word', 'fast'))), value=('flag', False)), Case(Citation(document='Gearbox kinematics', evidence='recalled', note='Unless the case names a shaft, a stage goes on as the one before it does.'), Place(file='spec/standards/gearbox.yaml', line=33), when=('given', ('name', 'slowed_before')), value=('name', 'slowed_before')), Case(Citation(document='Gearbox kinematics', evidence='recalled', note='Unless the case names a shaft, a stage goes on as the one before it does.'), Place(file='spec/standards/gearbox.yaml', line=34), value=('or', ('name', 'fast.has_speed'), ('not', ('name', 'slow.has_speed'))))), ordered=True),
    'T_into_fast': Entry('T_into_fast', 'Torque that drives the fast shaft', 'T_{\\mathrm{into},\\mathrm{fast}}', 'N*m', 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=35), range=Range(0.0, 10000000000.0, low_excluded=True), applies=('and', ('given', ('name', 'T_in')), ('name', 'slows'), ('not', ('name', 'stage.has_load'))), cases=(Case(Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=41), value=('name', 'T_in')),)),
    'T_into_slow': Entry('T_into_slow', 'Torque that drives the slow shaft', 'T_{\\mathrm{into},\\mathrm{slow}}', 'N*m', 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=42), range=Range(0.0, 10000000000.0, low_excluded=True), applies=('and', ('given', ('name', 'T_in')), ('not', ('name', 'slows')), ('not', ('name', 'stage.has_load'))), cases=(Case(Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=48), value=('name', 'T_in')),)),
    'n_into_fast': Entry('n_into_fast', 'Speed at which the fast shaft is driven', 'n_{\\mathrm{into},\\mathrm{fast}}', '1/min', 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=49), range=Range(0.0, 500000.0), applies=('and', ('given', ('name', 'n_in')), ('name', 'slows'), ('not', ('name', 'stage.has_speed'))), cases=(Case(Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=55), value=('name', 'n_in')),)),
    'n_into_slow': Entry('n_into_slow', 'Speed at which the slow shaft is driven', 'n_{\\mathrm{into},\\mathrm{slow}}', '1/min', 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=56), range=Range(0.0, 500000.0), applies=('and', ('given', ('name', 'n_in')), ('not', ('name', 'slows')), ('not', ('name', 'stage.has_speed'))), cases=(Case(Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=62), value=('name', 'n_in')),)),
    'T_out': Entry('T_out', 'Torque that leaves the stage', 'T_{\\mathrm{out}}', 'N*m', 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=63), range=Range(0.0, 10000000000.0, low_excluded=True), cases=(Case(Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=69), when=('name', 'slows'), value=('name', 'slow.torque')), Case(Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=70), when=('not', ('name', 'slows')), value=('name', 'fast.torque')))),
    'n_out': Entry('n_out', 'Speed that leaves the stage', 'n_{\\mathrm{out}}', '1/min', 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=71), range=Range(0.0, 500000.0), cases=(Case(Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=77), when=('name', 'slows'), value=('name', 'slow.speed')), Case(Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=78), when=('not', ('name', 'slows')), value=('name', 'fast.speed')))),
    'stage.input': Entry('stage.input', 'input of “The stage”', '{\\text{input}}^{\\text{stage}}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=14)),
    'stage.output': Entry('stage.output', 'output of “The stage”', '{\\text{output}}^{\\text{stage}}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=14)),
    'fast.has_speed': Entry('fast.has_speed', 'has_speed of “The fast shaft”', '{\\text{has speed}}^{\\text{fast}}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=15)),
    'slow.has_speed': Entry('slow.has_speed', 'has_speed of “The slow shaft”', '{\\text{has speed}}^{\\text{slow}}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=16)),
    'stage.has_load': Entry('stage.has_load', 'has_load of “The stage”', '{\\text{has load}}^{\\text{stage}}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=14)),
    'stage.has_speed': Entry('stage.has_speed', 'has_speed of “The stage”', '{\\text{has speed}}^{\\text{stage}}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=14)),
    'slow.torque': Entry('slow.torque', 'torque of “The slow shaft”', '{\\text{torque}}^{\\text{slow}}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=16)),
    'fast.torque': Entry('fast.torque', 'torque of “The fast shaft”', '{\\text{torque}}^{\\text{fast}}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=15)),
    'slow.speed': Entry('slow.speed', 'speed of “The slow shaft”', '{\\text{speed}}^{\\text{slow}}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=16)),
    'fast.speed': Entry('fast.speed', 'speed of “The fast shaft”', '{\\text{speed}}^{\\text{fast}}', None, 'standards/gearbox', Citation(document='Gearbox kinematics', evidence='recalled'), Place(file='spec/standards/gearbox.yaml', line=15)),
}

FUNCTIONS = {
}

TABLES = {
}

CHECKS = {
}

PLOTS = {
}
