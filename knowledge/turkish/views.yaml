# yaml-language-server: $schema=../../schemas/pack.json
pack: turkish-views
title: What the views show under turkish
