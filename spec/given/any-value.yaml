title: Any given value

# The limits in this folder are this project's, not a standard's. docs/given-values.md says why.
if_given:
  outside_bounds:
    names: [all]
    require: within_bounds
    otherwise: warn
    message: The standard can never give such a value.
  far_from_formula:
    names: [others]
    when: within_bounds
    require: Abs(entered - own) <= 0.2*Max(Abs(entered), Abs(own))
    otherwise: warn
    message: The two lie more than 20 % apart, and the rating takes the entered one.
  other_word:
    names: [other_words]
    require: entered == own
    otherwise: warn
    message: The two contradict each other, and the rating takes the entered one.
  replaces_own_rule:
    names: [built_on_inherited]
    require: Abs(entered - own) <= 0.005*Abs(own)
    otherwise: note
    message: The entered value takes the place of this standard's own rule, such as a floor or a factor.
