title: Stiffness and dynamic factor, DIN
document: DIN 3990-11:1989
evidence: secondary

tables:
  method_c_constants:
    title: Constant K_1
    clause: "3.3"
    table: "3.1"
    keys: [A_pair]
    interpolate: up-to
    columns: {spur: N/mm, helical: N/mm}
    rows:
      - [6, 9.6, 8.5]
      - [7, 15.3, 13.6]
      - [8, 24.5, 21.8]
      - [9, 34.5, 30.7]
      - [10, 53.6, 47.7]
      - [11, 76.6, 68.2]
      - [12, 122.5, 109.1]

functions:
  method_c:
    title: Simplified dynamic factor
    unit: "1"
    clause: "3.3"
    of: [K_1, K_2]
    empirical: true
    is: 1 + (K_1/Max(w, 100) + K_2)*s_v

quantities:
  C_w:
    range: [0.0001, 1]
    document: DIN 3990-1:1987
    clause: unconfirmed
    evidence: recalled
    empirical: true
    cases:
      - {when: w >= 100, is: 1}
      - {when: w < 100, is: w/100}
  K_v_C:
    clause: "3.3"
    cases:
      - {when: epsilon_beta == 0, is: K_v_spur}
      - {when: 0 < epsilon_beta < 1, is: K_v_spur - epsilon_beta*(K_v_spur - K_v_helical)}
      - {when: epsilon_beta >= 1, is: K_v_helical}
    valid:
      - require: s_v < 10
        otherwise: warn
        message: The pair is too fast for the simplified dynamic factor; use method B.
      - require: speed_range == 'subcritical'
        otherwise: warn
        message: >-
          The simplified dynamic factor holds only below resonance, and the speed range is {speed_range};
          use method B.
        evidence: recalled
      - require: A_pair >= 6
        otherwise: warn
        message: There are no constants for so fine a quality; those of the finest one are used.
        table: "3.1"
