# yaml-language-server: $schema=../../schemas/pack.json
pack: ersoy-views
title: What the views show under ersoy
