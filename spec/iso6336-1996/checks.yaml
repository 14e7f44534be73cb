title: Random designs, 1996

designs:
  root_method: {chance: 0.3, one_of: [c]}
