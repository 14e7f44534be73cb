title: Accuracy as drawn
document: ISO 1328-1:2013
evidence: recalled
about: >-
  No standard declares two systems equivalent. For three sizes of gear, the tolerances of ISO 1328, DIN 3962 and
  AGMA 2015 with the same number lie within 0.7 of a class. That Q is 17 less the class, to about one class, is recalled.
  A converted grade serves a first rating. Entering the deviations themselves is exact.

tables:
  accuracy_systems:
    title: The system of each accuracy grade
    clause: unconfirmed
    keys: [accuracy]
    columns: {system: word}
    rows:
      - [[ISO 1328 0, ISO 1328 1, ISO 1328 2, ISO 1328 3, ISO 1328 4, ISO 1328 5, ISO 1328 6, ISO 1328 7,
         ISO 1328 8, ISO 1328 9, ISO 1328 10, ISO 1328 11, ISO 1328 12], ISO]
      - [["ISO 1328:2013 1", "ISO 1328:2013 2", "ISO 1328:2013 3", "ISO 1328:2013 4", "ISO 1328:2013 5",
         "ISO 1328:2013 6", "ISO 1328:2013 7", "ISO 1328:2013 8", "ISO 1328:2013 9", "ISO 1328:2013 10",
         "ISO 1328:2013 11"], ISO_2013]
      - [["ISO 1328:1995 0", "ISO 1328:1995 1", "ISO 1328:1995 2", "ISO 1328:1995 3", "ISO 1328:1995 4",
         "ISO 1328:1995 5", "ISO 1328:1995 6", "ISO 1328:1995 7", "ISO 1328:1995 8", "ISO 1328:1995 9",
         "ISO 1328:1995 10", "ISO 1328:1995 11", "ISO 1328:1995 12"], ISO_1995]
      - [[DIN 3962 1, DIN 3962 2, DIN 3962 3, DIN 3962 4, DIN 3962 5, DIN 3962 6, DIN 3962 7, DIN 3962 8,
         DIN 3962 9, DIN 3962 10, DIN 3962 11, DIN 3962 12], DIN]
      - [[AGMA A2, AGMA A3, AGMA A4, AGMA A5, AGMA A6, AGMA A7, AGMA A8, AGMA A9, AGMA A10, AGMA A11], AGMA_A]
      - [[AGMA Q3, AGMA Q4, AGMA Q5, AGMA Q6, AGMA Q7, AGMA Q8, AGMA Q9, AGMA Q10, AGMA Q11, AGMA Q12, AGMA Q13,
         AGMA Q14, AGMA Q15], AGMA_Q]
  accuracy_numbers:
    title: The number of each accuracy grade
    clause: unconfirmed
    keys: [accuracy]
    columns: {number: "1"}
    rows:
      - [[ISO 1328 0, "ISO 1328:1995 0"], 0]
      - [[ISO 1328 1, "ISO 1328:2013 1", "ISO 1328:1995 1", DIN 3962 1], 1]
      - [[ISO 1328 2, "ISO 1328:2013 2", "ISO 1328:1995 2", DIN 3962 2, AGMA A2], 2]
      - [[ISO 1328 3, "ISO 1328:2013 3", "ISO 1328:1995 3", DIN 3962 3, AGMA A3, AGMA Q3], 3]
      - [[ISO 1328 4, "ISO 1328:2013 4", "ISO 1328:1995 4", DIN 3962 4, AGMA A4, AGMA Q4], 4]
      - [[ISO 1328 5, "ISO 1328:2013 5", "ISO 1328:1995 5", DIN 3962 5, AGMA A5, AGMA Q5], 5]
      - [[ISO 1328 6, "ISO 1328:2013 6", "ISO 1328:1995 6", DIN 3962 6, AGMA A6, AGMA Q6], 6]
      - [[ISO 1328 7, "ISO 1328:2013 7", "ISO 1328:1995 7", DIN 3962 7, AGMA A7, AGMA Q7], 7]
      - [[ISO 1328 8, "ISO 1328:2013 8", "ISO 1328:1995 8", DIN 3962 8, AGMA A8, AGMA Q8], 8]
      - [[ISO 1328 9, "ISO 1328:2013 9", "ISO 1328:1995 9", DIN 3962 9, AGMA A9, AGMA Q9], 9]
      - [[ISO 1328 10, "ISO 1328:2013 10", "ISO 1328:1995 10", DIN 3962 10, AGMA A10, AGMA Q10], 10]
      - [[ISO 1328 11, "ISO 1328:2013 11", "ISO 1328:1995 11", DIN 3962 11, AGMA A11, AGMA Q11], 11]
      - [[ISO 1328 12, "ISO 1328:1995 12", DIN 3962 12, AGMA Q12], 12]
      - [[AGMA Q13], 13]
      - [[AGMA Q14], 14]
      - [[AGMA Q15], 15]

inputs:
  accuracy:
    title: Accuracy in ISO, DIN or AGMA terms
    per: gear
    unlabelled: all
    words_of: accuracy_systems
    allowed: ISO 1328 0 to 12, DIN 3962 1 to 12, AGMA A2 to A11, or AGMA Q3 to Q15, as in ISO 1328 6
    help: A grade of another system than the standard's own is converted, and shown as assumed.
    spellings:
      ISO 1328: [ISO, ISO 1328-1, ISO 1328 A, ISO 1328-1 A, DIN ISO 1328, DIN ISO 1328-1]
      "ISO 1328:2013": ["ISO 1328-1:2013", "ISO 1328:2013 A", "ISO 1328-1:2013 A"]
      "ISO 1328:1995": ["ISO 1328-1:1995"]
      DIN 3962: [DIN, DIN 3961, DIN 3962-1, DIN 3962-2, DIN 3961/62, DIN 3961/3962, DIN Q, DIN 3961 Q, DIN 3962 Q]
      AGMA A: [A, AGMA 2015 A, AGMA 2015-1 A, AGMA 2015-1-A01 A]
      AGMA Q: [Q, AGMA 2000 Q, AGMA 2000-A88 Q]
      "0": []
      "1": []
      "2": []
      "3": []
      "4": []
      "5": []
      "6": []
      "7": []
      "8": []
      "9": []
      "10": []
      "11": []
      "12": []
      "13": []
      "14": []
      "15": []
    ignored: [class, grade, quality, ANSI]

quantities:
  accuracy_class:
    title: Nearest class on the scale that ISO, DIN and AGMA's A numbers share
    symbol: A_{\mathrm{near}}
    unit: "1"
    per: gear
    type: integer
    range: [0, 15]
    clause: unconfirmed
    cases:
      - {when: accuracy_systems(accuracy) == 'AGMA_Q', is: 17 - accuracy_numbers(accuracy)}
      - {when: accuracy_systems(accuracy) != 'AGMA_Q', is: accuracy_numbers(accuracy)}
