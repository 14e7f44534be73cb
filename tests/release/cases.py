"""Draws the cases of the comparison. It runs on the released code, and imports its modules.

A case is {"case": a mapping} or {"text": a case file}. It may also have "repeated", to be rated
again and again, and "columns" for `rate_many`. Its kind and number alone decide what it holds.
"""

import math
import re
from random import Random

from gearspec._standards import find_standard, shipped_standards

from gearspec._verify.designs import is_admitted, random_designs, sampled

STANDARDS = [standard.name for standard in shipped_standards()]
# Most other standards refuse a planetary stage or a spectrum.
USUAL = [*["ISO 6336:2019"] * 4, *["ISO 6336:2006"] * 2, "ISO 6336:1996", "DIN 3990:1987"]
LOADS = ("T_1", "P", "F_t")
SHAFTS = ("sun", "carrier", "ring")
# Inputs that only fit the size of the pair that they were drawn for.
SIZED = {"b_s", "d_i", "bearing_span", "d_sh", "pinion_offset", "shaft_arrangement", "n", "T"}
ODD_INPUTS = [
    *({"K_v": 1.1}, {"K_Hbeta": 1.3}, {"Z_NT": 1}, {"Y_M": 0.8}, {"theta_oil": 70}, {"CHD": 1}),
    *({"m_n": -1}, {"b": "2 in"}, {"b": "5 kg"}, {"material": "Ehh"}, {"K_Hbta": 1.2}, {"P": 50}),
    *({"planets": 3}, {"A_v": 8}, {"sigma_Hlim": 1400}, {"a": 100}, {"N_L": 1e7}, {"K_A": 0.5}),
    *({"micropitting": True}, {"scuffing_integral": True}, {"S_Hmin": 1.4}, {"n_2": 300}),
]
SPECTRUM_CHOICES = [
    *({"spectrum_curve": "test_gear"}, {"above_static": "continued"}, {"U_lim": 0.5}),
    *({"below_curve_end": "ignored"}, {"below_curve_end": "always_counted"}),
    *({"reversed_root": "pulsating"}, {"K_A": 1.25}),
]


def draw(kind, number, checkout):
    if kind == "examples":
        path = sorted((checkout / "spec" / "examples").glob("*.yaml"))[number]
        return {"text": path.read_text(encoding="utf-8")}
    random = Random(f"{kind} {number}")
    if kind == "pairs":
        return pair_case(random, number)
    standard = random.choice(USUAL if random.random() < 0.85 else STANDARDS)
    make = {"stages": stage, "gearboxes": gearbox, "spectra": spectrum}[kind]
    case = {"standard": standard, **make(random, standard)}
    if random.random() < 0.12:
        spoil(random, case["inputs"])
    if kind == "spectra" or number % 4:
        return {"case": case}
    rows = columns(random, case["inputs"])
    if kind == "gearboxes":
        rows["stage_1.b"] = [round(random.uniform(30, 90), 1) for _ in range(5)]
    return {"case": case, "columns": rows}


def pair_case(random, number):
    """The standards take turns, so that the first cases cover them all."""
    turn, place = divmod(number, len(STANDARDS))
    inputs = design(random, STANDARDS[place], mode_share=0.12)
    if random.random() < 0.35:
        spoil(random, inputs)
    case = {"case": {"standard": STANDARDS[place], "inputs": inputs}}
    if turn % 10 == 0:
        case["repeated"] = True
    if turn % 20 == 1:
        case["columns"] = columns(random, inputs)
    return case


def design(random, standard, mode_share):
    """A random pair; that share of them asks for a further failure mode, if there is one."""
    found = find_standard(standard)
    modes = [result.asked_by for result in found.header.results if result.asked_by]
    if not modes or random.random() >= mode_share:
        return dict(random_designs(standard, 1, random.getrandbits(32))[0])
    drawn = next(filter(is_admitted, sampled(found, random, 500, random.choice(modes))))
    # Without the places that were drawn, the rating searches for the worst one.
    places = ("g_fl", "theta_flm", "point_Y", "point_FF", "y_FF") if random.random() < 0.5 else ()
    return {k: v for k, v in drawn.inputs.given.items() if entry_name(k) not in places}


def entry_name(node):
    return re.sub(r"_[12]$", "", node)


def short(value):
    return float(f"{value:.5g}")


def numbers(inputs):
    return [name for name, value in inputs.items() if type(value) in (int, float)]


def spoil(random, inputs):
    """Scatter some numbers, take an input away, or add an odd one."""
    way = random.choice(("scatter", "strip", "add"))
    if way == "scatter":
        for name in random.sample(numbers(inputs), min(3, len(numbers(inputs)))):
            value = short(inputs[name] * math.exp(random.gauss(0, 0.5)))
            inputs[name] = round(value) if inputs[name] % 1 == 0 else value
    elif way == "strip":
        del inputs[random.choice(list(inputs))]
    else:
        inputs.update(random.choice(ODD_INPUTS))


def columns(random, inputs):
    """Five rows that vary the load, the speed and the size. The last is refused."""
    varied = [n for n in numbers(inputs) if re.fullmatch(r"[Tn]_(1|sun|ring|carrier)|P|b(_1)?", n)]
    rows = {n: [short(inputs[n] * random.uniform(0.4, 1.8)) for _ in range(5)] for n in varied}
    return {**rows, "L_h": [10.0, 300.0, 5e3, 1e5, -1.0]}


def common_inputs(random, standard):
    """What a random pair has besides its teeth, load and speed; all gears are like its pinion."""
    found = find_standard(standard)
    inputs = {}
    for node, value in design(random, standard, mode_share=0.15).items():
        entry, member = found.nodes[node]
        is_geometry = entry.topic.startswith("iso21771") or entry.name in SIZED
        if member < 2 and not is_geometry and node not in LOADS:
            inputs[entry.name] = value
    if str(inputs.get("material")).startswith("G"):
        inputs.pop("Y_M_method", None)  # Annex B refuses a planet of cast iron.
    if "K_Hbeta" in found.entries:
        inputs["K_Hbeta"] = short(random.uniform(1.05, 1.5))
    return inputs


def planetary_teeth(random):
    sun, planet = random.randint(19, 48), random.randint(20, 42)
    ring, m_n = sun + 2 * planet, random.choice((2, 3, 4, 6, 10))
    beta = random.choice((0, 0, 8, 15))
    return {
        "z": [sun, planet, -ring],
        "planets": random.choice((3, 3, 3, 3, 4, 4, 5) if sun > planet else (3, 3, 4)),
        "m_n": m_n,
        "beta": beta,
        "b": short(m_n * random.uniform(9, 20)),
        "x": random.choice((0, [0.1, -0.1, None], [0.2, 0.1, None])),
        "z_0": [None, None, 25],
        "d_a": [None, None, short(m_n * (ring / math.cos(math.radians(beta)) - 1.1))],
    }


def pair_teeth(random):
    m_n = random.choice((2, 3, 4, 6))
    return {
        "z": [random.randint(19, 30), random.randint(35, 95)],
        "m_n": m_n,
        "beta": random.choice((0, 12, 20)),
        "b": short(m_n * random.uniform(9, 20)),
        "x": random.choice((0, [0.25, -0.1])),
    }


def planetary_options(random, standard):
    options = [
        *({"K_gamma": 1.15}, {"K_gamma_method": "agma_level_3"}, {"K_v": 1.08}),
        *({"K_v": [1.03, 1.1]}, {"sun_planet.K_v": 1.2}, {"planet_ring.K_Halpha": 1.1}),
        *({"planetary_stiffness": "single_pair"}, {"S_Hmin": 1.2}),
    ]
    if "K_Hbeta" in find_standard(standard).entries:
        options += [{"K_Hbeta": [1.3, 1.1]}, {"planet_ring.K_Fbeta": 1.4}, {"Y_M": 0.8}]
    if random.random() < 0.1:
        options.append({"planet_ring.b": 35})  # Refused, as it repeats b.
    return {k: v for option in options if random.random() < 0.1 for k, v in option.items()}


def stage(random, standard):
    inputs = {**common_inputs(random, standard), **planetary_teeth(random)}
    fixed = random.choice(("ring", *SHAFTS))
    if fixed != "ring" or random.random() < 0.5:
        inputs["fixed"] = fixed
    turning = [shaft for shaft in SHAFTS if shaft != fixed]
    driven = random.choice(turning)
    speed = random.uniform(100, 3000 if driven == "sun" else 700)
    torque = inputs["m_n"] ** 2 * inputs["b"] * random.uniform(0.2, 2)
    load = random.choice(("P", *(f"T_{shaft}" for shaft in (*turning, *SHAFTS))))
    inputs[f"n_{driven}"] = short(speed)
    inputs[load] = short({"P": torque * speed / 9549, "T_sun": torque}.get(load, 3 * torque))
    return {"kind": "planetary", "inputs": inputs | planetary_options(random, standard)}


def gearbox(random, standard):
    inputs, stages = common_inputs(random, standard), []
    speeds_up = random.random() < 0.35
    for place in range(random.choice((1, 2, 2, 2, 3, 3))):
        if random.random() < 0.45:
            own = planetary_teeth(random) | planetary_options(random, standard)
            fast, slow = "sun", "carrier"
            if random.random() < 0.3:
                own["fixed"] = random.choice(("sun", "carrier"))
                fast, slow = ("ring", "carrier") if own["fixed"] == "sun" else ("sun", "ring")
            each = {"kind": "planetary", "inputs": own}
        else:
            fast, slow, each = "pinion", "wheel", {"inputs": pair_teeth(random)}
        enters, leaves = (slow, fast) if speeds_up != (random.random() < 0.15) else (fast, slow)
        suffix = {"pinion": "1", "wheel": "2"}.get(enters, enters)
        speed = short(random.uniform(20, 150) if speeds_up else random.uniform(500, 3000))
        torque = short(random.uniform(300, 3000) if speeds_up else random.uniform(30, 300))
        load = random.choice(({f"T_{suffix}": torque}, {"P": short(torque * speed / 9549)}))
        if place == 0:
            inputs |= {**load, f"n_{suffix}": speed}
        elif random.random() < 0.25:
            turns = {f"n_{suffix}": speed}
            each["inputs"] |= random.choice((load, turns, load | turns))
        ends = [{}, {}, {"input": enters}, {"output": leaves}, {"input": enters, "output": leaves}]
        each |= random.choice(ends)
        if random.random() < 0.5:
            each["title"] = f"step {place + 1}"
        stages.append(each)
    if random.random() < 0.15:
        inputs[f"stage_{len(stages)}.b"] = 55
    return {"inputs": inputs, "stages": stages}


def spectrum(random, standard):
    make = random.choice((None, None, stage, gearbox))
    case = make(random, standard) if make else {"inputs": design(random, standard, 0.15)}
    inputs = case["inputs"]
    load = next(n for n in inputs if re.fullmatch(r"T_([12]|sun|ring|carrier)|P|F_t", n))
    speed = next(n for n in inputs if re.fullmatch(r"n_([12]|sun|ring|carrier)", n))
    count = random.choice((1, 2, 3, 3, 4, 5, 8, random.randint(9, 30)))
    by_share, own_speed, reverses, own_inputs = (random.random() < p for p in (0.3, 0.7, 0.3, 0.3))
    weights = [random.uniform(0.05, 1) ** 3 for _ in range(count)]
    hours = 10 ** random.uniform(1, 5)
    own_name, own_value = random.choice((("K_Hbeta", 1.2), ("K_v", 1.05), ("nu_40", 150)))
    bins = []
    for weight in weights:
        sign = -1 if reverses and random.random() < 0.4 else 1
        row = {load: short(sign * inputs[load] * random.uniform(0.2, 1.7))}
        row |= {"share": weight / sum(weights)} if by_share else {"L_h": short(weight * hours)}
        if own_speed:
            row[speed] = short(inputs[speed] * random.uniform(0.3, 1.3))
        if own_inputs and random.random() < (0.6 if own_name in inputs else 0.98):
            row[own_name] = short(own_value * random.uniform(1, 1.3))
        if random.random() < 0.06:
            row[random.choice(list(row)[:3])] = 0
        bins.append(row)
    if random.random() < 0.08:
        random.choice(bins).update(random.choice(({"K_v": -1}, {speed: 1e9}, {"L_h": -5})))
    if random.random() < 0.5:
        del inputs[load]
    if own_speed and random.random() < 0.5:
        del inputs[speed]
    if by_share:
        inputs["L_h"] = short(hours)
    elif random.random() < 0.8:
        inputs.pop("L_h", None)
    for name in ("K_A", "driving_machine", "driven_machine"):
        inputs.pop(name, None)
    if random.random() < 0.2:
        inputs["bin"] = random.randint(1, count)
    if random.random() < 0.4:
        inputs |= random.choice(SPECTRUM_CHOICES)
    return {**case, "spectrum": bins}
