description: An unpenalized fit that is told the true index and which effects are constant and varying.
label: Oracle
estimator: sivc_study._work.oracle.Oracle
