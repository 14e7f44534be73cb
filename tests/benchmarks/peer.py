"""Example 1 of ISO/TR 6336-30 in python-gearbox. Run on its own, it gives a first result."""

from gearbox.standards.iso import Bending, Pitting
from gearbox.transmition.gears import Gear, Lubricant, Material, Tool, Transmition

TOOL = Tool(ha_p=1, hf_p=1.4, rho_fp=0.39, x=0, rho_ao=0, delta_ao=0, nc=10.0)
# Above 470 HB, the peer ends in a TypeError.
STEEL = Material(sh_limit=1500.0, sf_limit=500.0, brinell=470.0, classification="Eh")
OIL = Lubricant(v40=320)
SHAFT = {"shaft_diameter": 100.0, "schema": 1, "l": 125.0, "s": 0.0}


def rate(z_1=17, z_2=103, m_n=8.0, beta=15.8, x_1=0.145, x_2=0.0, b=100.0, T_1=9000.0):
    """Both modes of one pair. Its gears must hold the very same m, alpha and beta objects."""
    shared = {"m": m_n, "alpha": 20.0, "beta": beta, "b": b, "bs": b, "rz": 6.0, **SHAFT}
    gears = [
        Gear(TOOL, STEEL, z, x=x, precision_grade=5, **shared) for z, x in ((z_1, x_1), (z_2, x_2))
    ]
    power = T_1 * 360.0 / 9549.3
    pair = Transmition(OIL, 360.0, 360.0 * z_1 / z_2, 2, power, 50000.0, gears, 1.0, 1.0, 1.0)
    return Pitting(pair).calculate(), Bending(pair).calculate


if __name__ == "__main__":
    print(rate()[0]["sigmaHOne"])
