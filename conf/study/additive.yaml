# On additive hazards, that model against Cox's.
scenario: additive
methods:
  - {method: proposed, name: Cox, outcome: cox}
  - {method: proposed, name: Additive}
