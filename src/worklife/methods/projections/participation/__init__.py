"""The overlays: methods that project participation, and lay it over a given population."""
