# SCAD and MCP against the lasso.
methods:
  - proposed
  - {method: proposed, name: SCAD, penalty: scad}
  - {method: proposed, name: MCP, penalty: mcp}
sweep:
  scenario: [gaussian, cox]
