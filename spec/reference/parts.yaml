# The parts into which the site's reference groups the topics of a standard, in this order.
# A part lists folders of spec/ and single files, and a file's own mention comes first.
# A topic that is not listed stands under the name of its document.
Geometry:
  [iso21771, pair/thickness-series, pair/tip-to-tip, pair/diametral-pitch]
Accuracy:
  [iso1328, pair/accuracy, din3990/qualities]
Materials:
  [iso6336-5, din3990/material, agma2101/material, agma2101/stress-numbers]
Oil and roughness:
  [pair/oil, pair/oil-grades, pair/oil-and-finish, pair/roughness]
Load and load factors:
  [iso6336-1, iso6336-2006/load-factors, iso6336-1996/load-factors, din3990, agma2101/load,
   agma2101/dynamic-factor, agma2101/load-distribution, pair/no-annex-e]
Geometry factors:
  [agma908]
Pitting:
  [iso6336-2, iso6336-2006/pitting, iso6336-1996/pitting, din3990/pitting]
Tooth root:
  [iso6336-3, iso6336-2006, iso6336-1996, din3990/root-strength]
Rating:
  [agma2101, agma2001, agma218, bs436, pair/required-safety, pair/inch-pound]
Load spectrum:
  [iso6336-6]
Further failure modes:
  [iso6336-ts]
Scuffing:
  [iso6336-20, iso6336-21, iso6336-ts/scuffing]
Micropitting:
  [iso6336-22]
Flank fracture:
  [iso6336-4]
The stage:
  [planetary, stepped, idler]
Design data:
  [design-data]
Given values:
  [given]
