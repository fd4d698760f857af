"""concreteproperties as an independent solver. It works in N and mm."""

import numpy as np
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from concreteproperties.stress_strain_profile import (
    ConcreteLinear,
    RectangularStressBlock,
    SteelElasticPlastic,
)
from sectionproperties.pre.geometry import Geometry
from shapely import box, union_all


def oracle_section(boxes, bars, materials):
    """`boxes` are rows of x from, x to, y from, y to, in m."""
    outline = union_all([box(a, c, b, d) for a, b, c, d in np.array(boxes) * 1e3])
    return outline_section(outline, bars, materials)


def outline_section(outline, bars, materials):
    block = RectangularStressBlock(
        compressive_strength=materials.block_stress / 1e6,
        alpha=1.0,
        gamma=materials.block_depth,
        ultimate_strain=materials.crushing_strain,
    )
    concrete = Concrete("concrete", 2.4e-6, ConcreteLinear(elastic_modulus=30e3), "grey", block, 3)
    profile = SteelElasticPlastic(
        yield_strength=materials.yield_stress / 1e6,
        elastic_modulus=materials.steel_modulus / 1e6,
        fracture_strain=10,
    )
    steel = SteelBar("steel", 7.85e-6, profile, "black")
    geometry = Geometry(outline, material=concrete)
    for x, y, area in zip(bars.bar_x, bars.bar_y, bars.bar_area, strict=True):
        geometry = add_bar(geometry, area * 1e6, steel, x * 1e3, y * 1e3, n=8)
    return ConcreteSection(geometry, moment_centroid=(outline.centroid.x, outline.centroid.y))


def oracle_strength(section, axial, towards):
    """Moment, weak moment and neutral-axis depth in SI, with `towards` at the compressed side."""
    found = section.ultimate_bending_capacity(theta=np.arctan2(-towards[0], towards[1]), n=axial)
    return -found.m_y / 1e3, found.m_x / 1e3, found.d_n / 1e3
