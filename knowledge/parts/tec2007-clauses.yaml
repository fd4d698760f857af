pack: tec2007-clauses
