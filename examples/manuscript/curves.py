"""The true effects: a number is a constant effect, and a function varies with the index."""

import numpy as np


def switch(t):
    return 0.6 * np.tanh(2 * t)


def wave(t):
    return 0.6 * np.sin(1.5 * t)


def hinge(t):
    return 0.6 * np.maximum(t, 0)


EFFECTS = [switch, wave, hinge, 0.4, -0.4]
