# A dash after a name may end a dateline, so it is told from a comma.
classes:
  dash:
    modifies: {punct: {alternatives: {following: {gives: Trail=Dash}}}}
  opening-bracket:
    modifies: {punct: {alternatives: {following: none}}}
