"""The entries of Load bins, as the runtime reads them.

Generated from spec/ by `gearspec build`. Do not edit.
"""

from gearspec._model.design_space import *
from gearspec._model.entries import *
from gearspec._model.header import *
from gearspec._model.plots import Plot
from gearspec._model.standard import overlaid

HEADER = Header('Load bins', title='The rows of a load spectrum', is_base=True, kind='bins', row_axis=RowAxis('row'))

TOPICS = {
    'standards/load-bins': Topic('standards/load-bins', 'The rows of a load spectrum', 'ISO 6336-6:2019', about='Says which rows do damage, and in which direction. The load and the speed may be written with a sign.'),
}

ENTRIES = {
    'rows': Entry('rows', 'Number of rows', '\\text{rows}', '1', 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=13), kind='integer', range=Range(1.0, 1000000.0), is_input=True),
    'load': Entry('load', 'Load of the row, as a torque, a force or a power', '\\text{load}', '1', 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=14), range=Range(-1e+300, 1e+300), is_input=True),
    'speed': Entry('speed', 'Speed of the row', '\\text{speed}', '1/min', 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=15), range=Range(-1e+300, 1e+300), default=1.0, is_input=True),
    'hours': Entry('hours', 'Hours of the row', '\\text{hours}', 'h', 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=16), range=Range(0.0, 1e+300), is_input=True),
    'is_power': Entry('is_power', 'The load is a power', '\\mathit{is}_{\\mathrm{power}}', None, 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=17), kind='flag', default=False, is_input=True),
    'least_speed': Entry('least_speed', 'Speed at which a row at rest is rated', '\\text{least speed}', '1/min', 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=18), range=Range(0.0, 1.0, low_excluded=True), default=0.001, is_input=True),
    'least_hours': Entry('least_hours', 'Hours for which a row without any is rated', '\\text{least hours}', 'h', 'standards/load-bins', Citation(), Place(file='spec/standards/load-bins.yaml', line=19), range=Range(0.0, 1.0, low_excluded=True), default=0.001, is_input=True),
    'row': Entry('row', 'Row with the most hours', '\\text{row}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=22), kind='integer', range=Range(1.0, 1000000.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=28), along=Along('maximises', 'hours', axis='row', between=(('number', 1.0, '1'), ('name', 'rows')), steps=40)),)),
    'counts': Entry('counts', 'Whether the row is rated, 1, or not, 0', '\\text{counts}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=30), range=Range(0.0, 1.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=36), when=('and', ('compare', ('!=',), ('name', 'load'), ('number', 0.0, '0')), ('compare', ('!=',), ('name', 'speed'), ('number', 0.0, '0')), ('compare', ('!=',), ('name', 'hours'), ('number', 0.0, '0'))), value=('number', 1.0, '1')), Case(Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=37), when=('or', ('compare', ('==',), ('name', 'load'), ('number', 0.0, '0')), ('compare', ('==',), ('name', 'speed'), ('number', 0.0, '0')), ('compare', ('==',), ('name', 'hours'), ('number', 0.0, '0'))), value=('number', 0.0, '0')))),
    'direction': Entry('direction', 'Direction of the torque, 1 or -1', '\\text{direction}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='5.3', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=38), range=Range(-1.0, 1.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='5.3', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=44), when=('or', ('not', ('name', 'is_power')), ('compare', ('==',), ('name', 'speed'), ('number', 0.0, '0'))), value=('call', 'sign', ('name', 'load'))), Case(Citation(document='ISO 6336-6:2019', clause='5.3', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=45), when=('and', ('name', 'is_power'), ('compare', ('!=',), ('name', 'speed'), ('number', 0.0, '0'))), value=('*', ('call', 'sign', ('name', 'load')), ('call', 'sign', ('name', 'speed')))))),
    'idle': Entry('idle', 'Whether the row counts in the static check alone, 1, or not, 0', '\\text{idle}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='5.4', evidence='interpretation', note='A load that acts at rest, or for no time, does no fatigue damage but can break a tooth.'), Place(file='spec/standards/load-bins.yaml', line=46), range=Range(0.0, 1.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='5.4', evidence='interpretation', note='A load that acts at rest, or for no time, does no fatigue damage but can break a tooth.'), Place(file='spec/standards/load-bins.yaml', line=54), when=('or', ('compare', ('==',), ('name', 'load'), ('number', 0.0, '0')), ('and', ('name', 'is_power'), ('compare', ('==',), ('name', 'speed'), ('number', 0.0, '0')))), value=('number', 0.0, '0')), Case(Citation(document='ISO 6336-6:2019', clause='5.4', evidence='interpretation', note='A load that acts at rest, or for no time, does no fatigue damage but can break a tooth.'), Place(file='spec/standards/load-bins.yaml', line=55), value=('-', ('number', 1.0, '1'), ('name', 'counts')))), ordered=True),
    'idle_bins': Entry('idle_bins', 'Number of bins that count in the static check alone', '\\text{idle bins}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='5.4', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=56), range=Range(0.0, 1000000.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='5.4', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=61), along=Along('sum', 'idle', axis='row')),)),
    'without_torque': Entry('without_torque', 'Whether the row has a power but no speed, 1, or not, 0', '\\text{without torque}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='5.4', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=63), range=Range(0.0, 1.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='5.4', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=68), value=('-', ('-', ('call', 'Abs', ('call', 'sign', ('name', 'load'))), ('name', 'counts')), ('name', 'idle'))),)),
    'rows_without_torque': Entry('rows_without_torque', 'Number of rows with a power but no speed', '\\text{rows without torque}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='5.4', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=69), range=Range(0.0, 1000000.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='5.4', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=74), along=Along('sum', 'without_torque', axis='row')),)),
    'bins': Entry('bins', 'Number of bins that do damage', '\\text{bins}', '1', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=76), range=Range(0.0, 1000000.0), cases=(Case(Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=81), along=Along('sum', 'counts', axis='row')),)),
    'duration': Entry('duration', 'Hours of the whole spectrum, idle ones too', '\\text{duration}', 'h', 'standards/load-bins', Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=83), range=Range(0.0, 1e+300), cases=(Case(Citation(document='ISO 6336-6:2019', clause='4.1', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=88), along=Along('sum', 'hours', axis='row')),)),
}

FUNCTIONS = {
}

TABLES = {
}

CHECKS = {
    'torque_is_known': Check(('flag', False), 'warning', 'A power at no speed gives no torque, so {rows_without_torque} of the bins could not be counted in the static check. Give the bins their torque.', Citation(document='ISO 6336-6:2019', clause='5.4', evidence='secondary'), Place(file='spec/standards/load-bins.yaml', line=92), when=('and', ('name', 'is_power'), ('compare', ('>',), ('name', 'rows_without_torque'), ('number', 0.0, '0'))), shown=(('name', 'rows_without_torque'),), quantity='load'),
}

PLOTS = {
}
