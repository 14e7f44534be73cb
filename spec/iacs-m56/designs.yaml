title: Random designs of marine gears

designs:
  marine_service: {one_of: [main, auxiliary]}
  marine_drive: {one_of: [diesel_slip, diesel_elastic, diesel_other]}
  occasional_reversal: {chance: 0.2, is: true}
