"""The effects of the clinical variables and the features: zero, constant, varying or curved."""
