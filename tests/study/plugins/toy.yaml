label: Toy
estimator: toy.Toy
