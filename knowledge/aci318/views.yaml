# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-views
title: What the views show under aci318
