# Departures from the model that can pass for a varying effect. Effects vary only in the last five.
metrics: [false_background_modifier]
methods:
  - spike_slab
  - proposed
  - interaction
  - ridge
  - elastic_net
  - {method: r_grpreg, optional: true}
  - {method: r_susie, optional: true}
sweep:
  scenario: [well_specified, uneven_noise, bowl_noise, skewed_noise, outlying_noise, curved_square,
             curved_hinge, curved_clinical, dense_background, raw_features, cox_curved, cox_fading,
             cox_censoring, cox_background, cox_raw, binary_curved, binary_clinical, binary_raw,
             groups, binary_groups, cox_groups, cox_frailty, uneven_varying, many_varying,
             different_modifiers, signature_in_group]
