title: Given roughness

if_given:
  flank_roughness:
    names: [Rz_flank]
    when: given(Ra_flank)
    require: 3.75*Ra_flank <= entered <= 10.5*Ra_flank
    otherwise: warn
    message: It contradicts Ra_flank = {Ra_flank}; Rz is about 4 to 10 times Ra.
