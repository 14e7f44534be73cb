"""The entries of ISO/DIS 6336, as the runtime reads them.

Generated from spec/ by `gearspec build`. Do not edit.
"""

from _gearspec_generated.iso_6336_1996 import model as parent
from gearspec._model.entries import *
from gearspec._model.plots import Plot
from gearspec._model.standard import Header, overlaid

HEADER = Header('ISO/DIS 6336', title='A stand-in for the draft of the 1980s', extends='ISO 6336:1996', notice='This is a stand-in: the constants of the draft were not obtained, so every number is that of ISO 6336:1996.', member_name='gear', members=('pinion', 'wheel'), results=(Result('S_H', 'pitting', minimum='S_Hmin', load_exponent=2.0), Result('S_F', 'tooth breakage', minimum='S_Fmin')), summary=(('Pair', ('z', 'x', 'a', 'epsilon_alpha', 'epsilon_beta', 'T', 'n')), ('Load factors', ('K_A', 'K_v', 'speed_range', 'K_Hbeta', 'K_Halpha')), ('Pitting', ('sigma_H', 'sigma_HP', 'S_H')), ('Tooth root', ('sigma_F', 'sigma_FP', 'S_F'))), equivalents=(('application', ('K_A',)), ('dynamic', ('K_v',)), ('load distribution', ('K_Hbeta', 'K_Halpha', 'K_Fbeta', 'K_Falpha')), ('geometry', ('Z_H', 'Z_epsilon', 'Z_beta', 'Z_B', 'Z_D', 'Y_form', 'Y_beta')), ('elasticity', ('Z_E',)), ('life', ('Z_NT', 'Y_NT')), ('lubrication', ('Z_L', 'Z_v', 'Z_R')), ('size', ('Z_X', 'Y_X')), ('hardness', ('Z_W',)), ('reliability', ('S_Hmin', 'S_Fmin'))), load=('T_1', 'P', 'F_t'), power='P', life='L_h', agreement=Band(0.01, 0.005), template='templates/pair.yaml')

TOPICS = overlaid(parent.TOPICS, {
}, [])

ENTRIES = overlaid(parent.ENTRIES, {
}, [])

FUNCTIONS = overlaid(parent.FUNCTIONS, {
}, [])

TABLES = overlaid(parent.TABLES, {
}, [])

CHECKS = overlaid(parent.CHECKS, {
}, [])

PLOTS = overlaid(parent.PLOTS, {
}, [])
