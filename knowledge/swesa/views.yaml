# yaml-language-server: $schema=../../schemas/pack.json
pack: swesa-views
title: What the views show under swesa
