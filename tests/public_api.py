"""What the package exports."""

import inspect
from importlib import import_module

MODULES = ("sivc", "sivc.preparation", "sivc.plots", "sivc.datasets", "sivc_study")
OBJECTS = {
    f"{module.__name__}.{name}": getattr(module, name)
    for module in map(import_module, MODULES)
    for name in module.__all__
}


def methods_of(owner):
    """The public methods that this project defines, not those that scikit-learn supplies."""
    members = inspect.getmembers(owner, inspect.isfunction) if inspect.isclass(owner) else []
    return {name: f for name, f in members if name[0] != "_" and f.__module__.startswith("sivc")}


def parameters_of(function):
    if inspect.isclass(function) and issubclass(function, BaseException):
        return []
    return [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
