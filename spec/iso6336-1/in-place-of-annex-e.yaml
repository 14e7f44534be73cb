title: In place of Annex E
document: ISO 6336-1:2019
evidence: secondary

quantities:
  K_Hbeta_E:
    title: Face load factor by ISO 6336-1, Annex E, which this standard lacks
    symbol: K_{\mathrm{H}\beta,\mathrm{E}}
    unit: "1"
    range: [1, 1000]
    clause: Annex E
    alternatives:
      - {when: otherwise, needs: [K_Hbeta]}
