pack: tbdy2018-clauses
