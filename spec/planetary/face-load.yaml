title: Face load of gears with several meshes

quantities:
  is_train:
    title: A gear has more than one mesh
    type: flag
    document: ISO 6336-1:2019
    clause: Annex E
    evidence: interpretation
    note: The load along the face is worked out for shafts that carry one mesh, so a train rules it out.
    is: true
