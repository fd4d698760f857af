# yaml-language-server: $schema=../../schemas/pack.json
pack: asce7-views
title: What the views show under asce7
