title: Speed factors of 1940
document: BS 436:1940
evidence: secondary
about: They allow for the number of load cycles, not for dynamic load.

tables:
  speed_factors:
    title: Speed factors for 12 hours a day
    clause: unconfirmed
    note: >-
      As the Cross+Morse catalogue tabulates them. The heading of the wear column was not seen; it was told
      by its place and its trend.
    keys: [n]
    interpolate: log-log
    columns: {strength: "1", wear: "1"}
    rows:
      - [0.1, 0.865, 1.448]
      - [1, 0.700, 0.998]
      - [5, 0.623, 0.718]
      - [10, 0.568, 0.625]
      - [40, 0.475, 0.478]
      - [100, 0.420, 0.408]
      - [150, 0.384, 0.372]
      - [200, 0.362, 0.355]
      - [400, 0.321, 0.317]
      - [500, 0.310, 0.304]
      - [600, 0.300, 0.294]
      - [1000, 0.268, 0.262]
      - [1500, 0.245, 0.240]
      - [2000, 0.231, 0.226]
      - [3000, 0.198, 0.196]
      - [5000, 0.167, 0.165]
      - [10000, 0.134, 0.132]

quantities:
  hours_per_day:
    title: Running time a day
    also_called: [hours a day, daily hours, daily running time]
    symbol: h_{\mathrm{day}}
    unit: h
    range: [1, 24]
    input: true
    ordinary: [24]
    announce: true
    clause: unconfirmed
    alternatives:
      - when: given(L_h)
        evidence: interpretation
        note: The standard's 12 hours a day stand for a life of 26000 hours; another life is taken in proportion.
        is: 12*L_h/26000
        valid:
          - require: 1 <= 12*L_h/26000 <= 24
            otherwise: refuse
            quantity: L_h
            message: >-
              The speed factors cover 1 to 24 hours a day, which is a life of 2167 to 52000 hours. Enter
              hours_per_day, or X_c and X_b.
      - {when: otherwise, is: 12}
  X_c:
    title: Speed factor, wear
    unit: "1"
    per: gear
    range: [0.01, 5]
    help: Outside 0.1 to 10000 1/min, read it from the standard's chart of speed factors for wear.
    clause: unconfirmed
    evidence: recalled
    empirical: true
    cases:
      - {when: 0.1 <= n <= 10000, is: speed_factors.wear(n)*(12/hours_per_day)**(1/3)}
      - {when: n < 0.1 or n > 10000, needs: [X_c]}
    falls_with: [n, hours_per_day]
  X_b:
    title: Speed factor, strength
    unit: "1"
    per: gear
    range: [0.01, 5]
    help: Outside 0.1 to 10000 1/min, read it from the standard's chart of speed factors for strength.
    clause: unconfirmed
    evidence: recalled
    empirical: true
    cases:
      - {when: 0.1 <= n <= 10000, is: speed_factors.strength(n)*(12/hours_per_day)**(1/7)}
      - {when: n < 0.1 or n > 10000, needs: [X_b]}
    falls_with: [n, hours_per_day]

plots:
  wear_speed_factor:
    title: Speed factor for wear
    quantity: X_c
    over: n
    span: [0.1, 10000]
    logarithmic: both
    curves: [{hours_per_day: 1}, {hours_per_day: 12}, {hours_per_day: 24}]
  strength_speed_factor:
    title: Speed factor for strength
    quantity: X_b
    over: n
    span: [0.1, 10000]
    logarithmic: both
    curves: [{hours_per_day: 1}, {hours_per_day: 12}, {hours_per_day: 24}]
