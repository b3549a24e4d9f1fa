# On accelerated failure times, that model against Cox's.
scenario: aft
methods:
  - {method: proposed, name: Cox, outcome: cox}
  - {method: proposed, name: AFT}
