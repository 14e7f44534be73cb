title: Mass of a stepped planet
document: ISO 6336-1:2019
evidence: secondary
about: Both gears of a planet turn as one body, so each mesh feels the inertia of both.

quantities:
  m_star_inner: &mass
    title: Mass per facewidth of the planet's gear at the sun
    unit: kg/mm
    range: [above 0, 1e5]
    clause: "6.5.9"
    value_of: m_star_2
    part: sun_planet
  m_star_outer: {<<: *mass, title: Mass per facewidth of the planet's gear at the ring, value_of: m_star_3, part: planet_ring}
  b_inner: &width
    title: Facewidth of the planet at the sun
    unit: mm
    range: [above 0, 1e5]
    clause: "6.5.8.2"
    value_of: b_2
    part: sun_planet
  b_outer: {<<: *width, title: Facewidth of the planet at the ring, value_of: b_3, part: planet_ring}
  m_star_planet:
    title: Mass of a planet per facewidth, referred to the sun mesh
    clause: "6.5.8.2"
    evidence: interpretation
    note: The other gear's inertia is referred to this mesh's line of action and facewidth.
    is: m_star_inner + m_star_outer*b_outer/b_inner*(d_b_outer/d_b_inner)**2
  m_red_ring:
    clause: "6.5.8.4"
    formula: "24"
    evidence: interpretation
    note: It is the planet's mass, referred to the ring mesh.
    is: m_star_planet*b_inner/b_outer*(d_b_inner/d_b_outer)**2
  K_v_peak_ring:
    clause: "6.5.8.4"
    value_of: K_v_own
    part: planet_ring
    at: {F_t: F_t_peak*d_planet_sun/d_planet_ring, K_A: K_A_peak}
