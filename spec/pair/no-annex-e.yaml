title: A standard without ISO 6336-1, Annex E

inputs:
  K_Hbeta_method:
    title: Method for the face load factor
    words: [c, annex_e]
    spellings: {c: [method C], annex_e: [annex E]}
    default: c
    help: annex_e needs ISO 6336:2019 or ISO 6336:2006.
    valid:
      - &refusal
        require: K_Hbeta_method != 'annex_e'
        limit: none
        otherwise: refuse
        quantity: K_Hbeta_method
        message: >-
          This standard has no Annex E. For K_Hbeta_method annex_e, rate to ISO 6336:2019 or ISO 6336:2006; you can
          then enter the face load factor here.
        document: ISO 6336-1:2019
        clause: Annex E
        evidence: secondary

checks:
  # It is refused even where no formula reads it.
  has_no_annex_e: {<<: *refusal, when: given(K_Hbeta_method)}
