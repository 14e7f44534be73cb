title: Size of a rack over a pin
document: Involute geometry
evidence: recalled
applies: given(rack_2)
about: One pin or ball lies in a tooth space, and the size is taken from the rack's back.

functions:
  pin_centre:
    title: Height of the pin's centre above the reference line
    unit: mm
    clause: unconfirmed
    of: [shift]
    is: D_M_2/(2*sin(alpha_n)) - pi*m_n/(4*tan(alpha_n)) + shift*m_n

quantities:
  M_rack:
    title: Size of the rack over one pin, nominal
    unit: mm
    range: [-1e4, 2e4]
    clause: unconfirmed
    is: H_rack + pin_centre(0) + D_M_2/2
    valid:
      - require: pin_centre(x_E_2) + D_M_2/2 > h_a_rack
        limit: none
        otherwise: warn
        message: The pin does not stand clear of the rack's tips; change D_M.
      - require: h_Ff_rack < pin_centre(x_E_2) - D_M_2/2*sin(alpha_n) < h_Fa_rack
        limit: none
        otherwise: warn
        message: The pin touches off the rack's straight flank; change D_M.
      - require: pin_centre(x_E_2) - D_M_2/2 > -h_f_rack
        limit: none
        otherwise: warn
        message: The pin rests on the rack's root; change D_M.
  M_rack_upper:
    title: Size of the rack over one pin, thickest tooth
    symbol: M_{\mathrm{rack,upper}}
    unit: mm
    range: [-1e4, 2e4]
    clause: unconfirmed
    is: M_rack + x_E_upper_2*m_n
  M_rack_lower:
    title: Size of the rack over one pin, thinnest tooth
    symbol: M_{\mathrm{rack,lower}}
    unit: mm
    range: [-1e4, 2e4]
    clause: unconfirmed
    is: M_rack + x_E_2*m_n
