"""The entries of Load bins, as the runtime reads them.

Generated from spec/ by `gearspec build`. Do not edit.
"""

from gearspec._model.entries import *
from gearspec._model.plots import Plot
from gearspec._model.standard import Header, overlaid

HEADER = Header('Load bins', title='The rows of a load spectrum', is_base=True, kind='bins', row_axis=RowAxis('row'))

TOPICS = {
    'standards/load-bins': Topic('standards/load-bins', 'The rows of a load spectrum', 'ISO 6336-6:2019', about='Says which rows do damage, and in which direction. The load and the speed may be written with a sign.'),
}

ENTRIES = {
    'rows': Entry('rows', 'Number of rows', '\\text{rows}', '1', 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=13), kind='integer', range=Range(1.0, 1000000.0), is_input=True),
    'load': Entry('load', 'Load of the row, as a torque, a force or a power', '\\text{load}', '1', 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=14), range=Range(-1e+300, 1e+300), is_input=True),
    'speed': Entry('speed', 'Speed of the row', '\\text{speed}', '1/min', 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=15), range=Range(-1e+300, 1e+300), default=1.0, is_input=True),
    'hours': Entry('hours', 'Hours of the row', '\\text{hours}', 'h', 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=16), range=Range(0.0, 1e+300), is_input=True),
    'row': Entry('row', 'Row with the most hours', '\\text{row}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=19), kind='integer', range=Range(1.0, 1000000.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=25), along=Along('maximises', 'hours', axis='row', between=(('number', 1.0, '1'), ('name', 'rows')), steps=40)),)),
    'counts': Entry('counts', 'Whether the row is rated, 1, or not, 0', '\\text{counts}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=27), range=Range(0.0, 1.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=33), when=('and', ('compare', ('!=',), ('name', 'load'), ('number', 0.0, '0')), ('compare', ('!=',), ('name', 'speed'), ('number', 0.0, '0')), ('compare', ('!=',), ('name', 'hours'), ('number', 0.0, '0'))), value=('number', 1.0, '1')), Case(Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=34), when=('or', ('compare', ('==',), ('name', 'load'), ('number', 0.0, '0')), ('compare', ('==',), ('name', 'speed'), ('number', 0.0, '0')), ('compare', ('==',), ('name', 'hours'), ('number', 0.0, '0'))), value=('number', 0.0, '0')))),
    'direction': Entry('direction', 'Direction of the torque, 1 or -1', '\\text{direction}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='5.3', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=35), range=Range(-1.0, 1.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='5.3', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=40), value=('call', 'sign', ('name', 'load'))),)),
    'bins': Entry('bins', 'Number of bins that do damage', '\\text{bins}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=41), range=Range(0.0, 1000000.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=46), along=Along('sum', 'counts', axis='row')),)),
    'duration': Entry('duration', 'Hours of the whole spectrum, idle ones too', '\\text{duration}', 'h', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=48), range=Range(0.0, 1e+300), cases=(Case(Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=53), along=Along('sum', 'hours', axis='row')),)),
}

FUNCTIONS = {
}

TABLES = {
}

CHECKS = {
}

PLOTS = {
}
