# The procedure of Al-Khaleefi and Jan. The provisions are in parts/wind*.yaml and aci318-95.yaml.
pack: swesa
title: Wind from a table of pressures, the lightest walls for deflection, and strength by ACI 318-95
includes: [aci318-95, wind-demands]
